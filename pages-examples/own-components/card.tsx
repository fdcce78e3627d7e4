import { setTimeout as sleep } from "node:timers/promises";
import { callback, dashPage, defineComponent, html } from "tsdash";
import { CardView } from "./views/card.tsx";

const Card = defineComponent({
  name: "Card",
  view: CardView,
  defaults: { open: true },
  kinds: { header: "layout", open: "boolean" },
  persisted: ["open"],
});

const card = Card.id("card");
const roll = html.Button.id("roll");
const result = html.P.id("result");

export default dashPage({
  layout: (
    <main>
      <h1>A card that holds layout</h1>
      <Card
        id={card}
        header={<html.Button id={roll}>Roll a slow die</html.Button>}
        persistence
        persistence_type="session"
      >
        <html.P id={result}>No roll yet.</html.P>
      </Card>
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: { rolls: roll.n_clicks },
        outputs: { text: result.children, open: card.open },
        preventInitialCall: true,
      },
      async ({ rolls }, { signal }) => {
        await sleep(800, undefined, { signal });
        return { text: `Roll ${rolls} is a ${1 + Math.floor(6 * Math.random())}.`, open: true };
      },
    ),
  ],
});
