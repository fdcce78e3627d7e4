import { callback, dashPage, dcc, html } from "tsdash";

const message = dcc.Input.id<string>("message");
const send = dcc.Button.id("send");
const sent = html.P.id("sent");

const brew = html.Button.id("brew");
const pour = html.Button.id("pour");
const rinse = html.Button.id("rinse");
const last = html.P.id("last");

export default dashPage({
  layout: (
    <main>
      <h1>Button</h1>
      <h2>Send a value with a click</h2>
      <dcc.Input id={message} aria-label="Message" placeholder="Message" /> <dcc.Button id={send}>Send</dcc.Button>
      <html.P id={sent} />
      <h2>Which was clicked last?</h2>
      <html.Button id={brew}>Brew</html.Button> <html.Button id={pour}>Pour</html.Button>{" "}
      <html.Button id={rinse}>Rinse</html.Button>
      <html.P id={last} />
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { clicks: send.n_clicks }, state: { message: message.value }, output: sent.children },
      ({ clicks, message }) => (clicks === 0 ? "Nothing has been sent." : `Message ${clicks}: ${message ?? ""}`),
    ),
    callback(
      {
        inputs: { Brew: brew.n_clicks_timestamp, Pour: pour.n_clicks_timestamp, Rinse: rinse.n_clicks_timestamp },
        output: last.children,
      },
      (times) => {
        const [name, time] = Object.entries(times).reduce((a, b) => (b[1] > a[1] ? b : a));
        return time < 0 ? "None has been clicked." : `${name} was clicked last.`;
      },
    ),
  ],
});
