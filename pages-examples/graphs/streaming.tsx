import { callback, dashPage, dcc, html } from "tsdash";

const clock = dcc.Interval.id("clock");
const pause = html.Button.id("pause");
const chart = dcc.Graph.id("chart");

const KEEP = 60;

export default dashPage({
  layout: (
    <main>
      <h1>Streaming points</h1>
      <p>Twice a second the server sends one new point for each line, and the graph keeps the last {KEEP}.</p>
      <html.Button id={pause}>Pause</html.Button>
      <dcc.Graph
        id={chart}
        figure={{
          data: [
            { name: "Reserved", mode: "lines", x: [], y: [] },
            { name: "In use", mode: "lines", x: [], y: [] },
          ],
          layout: {
            title: "This server's JavaScript heap",
            xaxis: { title: "Time (UTC)", type: "date" },
            yaxis: { title: "MB", rangemode: "tozero" },
          },
        }}
      />
      <dcc.Interval id={clock} interval={500} />
    </main>
  ),
  callbacks: [
    callback({ inputs: { tick: clock.n_intervals }, output: chart.extendData }, () => {
      const now = new Date();
      const { heapTotal, heapUsed } = process.memoryUsage();
      // One list of new values per trace, the traces' positions, and how many points to keep.
      return [{ x: [[now], [now]], y: [[heapTotal / 1e6], [heapUsed / 1e6]] }, [0, 1], KEEP] as const;
    }),
    callback(
      { inputs: { clicks: pause.n_clicks }, outputs: { paused: clock.disabled, label: pause.children } },
      ({ clicks }) => (clicks % 2 === 1 ? { paused: true, label: "Resume" } : { paused: false, label: "Pause" }),
    ),
  ],
});
