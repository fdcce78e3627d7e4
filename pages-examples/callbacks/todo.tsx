import { callback, dashPage, dcc, html, noUpdate, patch } from "tsdash";

const draft = dcc.Input.id<string>("draft");
const add = html.Button.id("add");
const list = html.Ul.id("list");
const summary = html.P.id("summary");

// A family has one member for each key. Here the key is a task's number.
const done = dcc.Checklist.family<number>("done");
const remove = html.Button.family<number>("remove");

function Task({ number, text }: { number: number; text: string }) {
  return (
    <li style={{ display: "flex", justifyContent: "space-between", alignItems: "center", marginBlock: 8 }}>
      <dcc.Checklist id={done.at(number)} options={[text]} />
      <html.Button id={remove.at(number)} aria-label={`Remove ${text}`}>
        Remove
      </html.Button>
    </li>
  );
}

export default dashPage({
  layout: (
    <main style={{ maxWidth: 480, marginInline: 0 }}>
      <h1>To do</h1>
      <dcc.Input id={draft} aria-label="New task" placeholder="What needs doing?" />{" "}
      <html.Button id={add}>Add</html.Button>
      <html.Ul id={list} style={{ padding: 0 }}>
        <Task number={0} text="Try a family of components" />
      </html.Ul>
      <html.P id={summary} />
    </main>
  ),
  callbacks: [
    // A patch sends the new task alone, and the others keep their state.
    callback(
      {
        inputs: { clicks: add.n_clicks, submits: draft.n_submit },
        state: { text: draft.value },
        outputs: { list: list.children, draft: draft.value },
        preventInitialCall: true,
        concurrency: "queue",
      },
      ({ clicks, submits, text }) => {
        if (!text?.trim()) return noUpdate;
        return { list: patch(list.children).append(<Task number={clicks + submits} text={text} />), draft: "" };
      },
    ),
    // `match` makes one instance of this callback for each task.
    callback(
      {
        inputs: { clicks: remove.match.n_clicks },
        output: list.children,
        preventInitialCall: true,
        allowDuplicate: true,
      },
      (_, ctx) => patch(list.children).remove(remove.at(ctx.match)),
    ),
    // `all` gives a list, and also fires when a task comes or goes.
    callback({ inputs: { ticks: done.all.value }, output: summary.children }, ({ ticks }) => {
      return `${ticks.filter((ticked) => ticked.length > 0).length} of ${ticks.length} done`;
    }),
  ],
});
