import { callback, dashPage, dcc, html, UserError } from "tsdash";

const json = dcc.Input.id<string>("json");
const parsed = html.Pre.id("parsed");
const refuse = html.Button.id("refuse");
const crash = html.Button.id("crash");
const result = html.P.id("result");

export default dashPage({
  layout: (
    <main>
      <h1>When a callback fails</h1>
      <h2>With onError</h2>
      <dcc.Input id={json} aria-label="JSON" value='{"break": "me"}' />
      <html.Pre id={parsed} />
      <h2>Without</h2>
      <html.Button id={refuse}>Throw a UserError</html.Button> <html.Button id={crash}>Throw an Error</html.Button>
      <html.P id={result}>A failure marks this output, and leaves it as it was.</html.P>
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { json: json.value }, output: parsed.children, onError: () => "That is not JSON." },
      ({ json }) => {
        return JSON.stringify(JSON.parse(json ?? ""), null, 2);
      },
    ),
    callback(
      { inputs: { refuse: refuse.n_clicks, crash: crash.n_clicks }, output: result.children, preventInitialCall: true },
      (_, ctx) => {
        if (ctx.triggered.includes("refuse")) throw new UserError("This message is meant for you.");
        throw new Error("In production, this message is only in the server's log.");
      },
    ),
  ],
});
