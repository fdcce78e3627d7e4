import { callback, clientCallback, dashPage, dcc, html } from "tsdash";
import { countWords } from "./count-words.ts";

const text = dcc.Textarea.id("text");
const words = dcc.Store.id<number>("words");
const count = html.P.id("count");
const verdict = html.P.id("verdict");

export default dashPage({
  layout: (
    <main>
      <h1>In the browser</h1>
      <dcc.Textarea
        id={text}
        aria-label="Text"
        rows={5}
        value="Type here, and the count follows."
        style={{ width: "100%" }}
      />
      <dcc.Store id={words} />
      <html.P id={count} />
      <html.P id={verdict} />
    </main>
  ),
  callbacks: [
    // This one sends no request.
    clientCallback({ inputs: { text: text.value }, outputs: { words: words.data, count: count.children } }, countWords),
    // This one follows it on the server, once the typing pauses.
    callback({ inputs: { words: words.data }, output: verdict.children, debounce: 300 }, ({ words }) => {
      return `The server makes that ${Math.ceil((words ?? 0) / 4)} s of reading.`;
    }),
  ],
});
