import { callback, dashPage, html } from "tsdash";

const less = html.Button.id("less");
const more = html.Button.id("more");
const answer = html.P.id("answer");

export default dashPage({
  layout: (
    <main>
      <h1>Which button?</h1>
      <html.Button id={less}>Less</html.Button> <html.Button id={more}>More</html.Button>
      <html.P id={answer} />
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { less: less.n_clicks, more: more.n_clicks }, output: answer.children },
      ({ less, more }, ctx) => {
        if (ctx.isInitial) return "No button has been clicked yet.";
        // The names are those of `inputs`, and the compiler knows them.
        const clicked = ctx.triggered.includes("more") ? "More" : "Less";
        return `You clicked ${clicked}. The total is ${more - less}.`;
      },
    ),
  ],
});
