import { callback, dashPage, html } from "tsdash";

const add = html.Button.id("add");
const answer = html.P.id("answer");

export default dashPage({
  layout: (
    <main>
      <h1>State</h1>
      <html.Button id={add}>Add</html.Button>
      <html.P id={answer} />
    </main>
  ),
  callbacks: [
    callback({ inputs: { clicks: add.n_clicks }, output: answer.children }, ({ clicks }) => `${clicks} clicks`),
  ],
});
