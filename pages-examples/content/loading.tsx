import { setTimeout as sleep } from "node:timers/promises";
import { callback, dashPage, dcc, html } from "tsdash";

const run = html.Button.id("run");
const result = html.P.family<string>("result");
const everything = html.Button.id("everything");
const rebuilt = html.P.id("rebuilt");

const TYPES = ["default", "graph", "cube", "circle", "dot"] as const;
const grid = { display: "grid", gridTemplateColumns: "repeat(auto-fill, minmax(7.5rem, 1fr))", gap: 8 };
const output = (key: string) => (
  <html.P id={result.at(key)} style={{ textAlign: "center" }}>
    Not run yet
  </html.P>
);

export default dashPage({
  layout: (
    <main>
      <h1>While a callback works</h1>
      <html.Button id={run}>Run a slow query</html.Button>

      <h2>Five spinners</h2>
      <div style={grid}>
        {TYPES.map((type) => (
          <fieldset key={type}>
            <legend>{type}</legend>
            <dcc.Loading type={type}>{output(type)}</dcc.Loading>
          </fieldset>
        ))}
      </div>

      <h2>Other ways to wait</h2>
      <div style={grid}>
        <fieldset>
          <legend>Dimmed</legend>
          <dcc.Loading type="circle" overlay_style={{ visibility: "visible", filter: "blur(2px)" }}>
            {output("dimmed")}
          </dcc.Loading>
        </fieldset>
        <fieldset>
          <legend>Only if slow</legend>
          <dcc.Loading delay_show={700} color="var(--dash-series-2)">
            {output("late")}
          </dcc.Loading>
        </fieldset>
        <fieldset>
          <legend>Your own</legend>
          <dcc.Loading custom_spinner={<em>Counting…</em>}>{output("own")}</dcc.Loading>
        </fieldset>
      </div>

      <h2>The whole window</h2>
      <html.Button id={everything}>Rebuild everything</html.Button>
      <dcc.Loading type="cube" fullscreen>
        <html.P id={rebuilt} />
      </dcc.Loading>
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { runs: run.n_clicks }, output: result.match.children, preventInitialCall: true },
      async ({ runs }, { signal }) => sleep(1500, `Result ${runs}`, { signal }),
    ),
    callback(
      { inputs: { runs: everything.n_clicks }, output: rebuilt.children, preventInitialCall: true },
      async ({ runs }, { signal }) => sleep(1500, `Rebuild ${runs} is done.`, { signal }),
    ),
  ],
});
