import { callback, dashPage, dcc, html } from "tsdash";

const toggle = html.Button.id("toggle");
const panel = html.Div.id("panel");
const fill = dcc.Slider.id("fill");
const meter = html.Meter.id<{ "data-level": string }>("meter");
const state = html.P.id("state");

export default dashPage({
  layout: (
    <main>
      <h1>HTML elements</h1>
      <p>Plain tags draw the page. An element from html is for what a callback reads or writes.</p>
      <html.Button id={toggle} aria-controls="panel">
        Tank
      </html.Button>
      <html.Div id={panel} style={{ marginBlock: "1rem" }}>
        <dcc.Slider id={fill} aria-label="Fill" value={60} />
        <html.Meter id={meter} aria-label="Level" min={0} max={100} low={20} style={{ width: "100%" }} />
      </html.Div>
      <html.P id={state} />
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { clicks: toggle.n_clicks }, outputs: { hidden: panel.hidden, expanded: toggle["aria-expanded"] } },
      ({ clicks }) => ({ hidden: clicks % 2 === 1, expanded: clicks % 2 === 0 }),
    ),
    callback(
      { inputs: { fill: fill.value }, outputs: { value: meter.value, level: meter["data-level"] } },
      ({ fill }) => ({ value: fill, level: fill < 20 ? "low" : "fine" }),
    ),
    callback(
      { inputs: { level: meter["data-level"] }, output: state.children },
      ({ level }) => `The level is ${level ?? "unknown"}.`,
    ),
  ],
});
