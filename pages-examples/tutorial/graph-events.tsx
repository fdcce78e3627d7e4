import { callback, dashPage, dcc, html } from "tsdash";

const chart = dcc.Graph.id("chart");

const EVENTS = [
  { prop: "hoverData", hint: "Move the pointer over a point." },
  { prop: "clickData", hint: "Click a point." },
  { prop: "selectedData", hint: "Choose the box or the lasso in the toolbar, and drag." },
  { prop: "relayoutData", hint: "Drag to zoom, and double-click to go back." },
] as const;

export default dashPage({
  layout: (
    <main>
      <h1>Graph events</h1>
      <dcc.Graph
        id={chart}
        style={{ height: 320 }}
        figure={{
          data: [
            // Whatever you put in customdata comes back with the point.
            { name: "Squares", x: [1, 2, 3, 4], y: [1, 4, 9, 16], customdata: ["1²", "2²", "3²", "4²"] },
            { name: "Cubes", x: [2, 3], y: [8, 27], customdata: ["2³", "3³"] },
          ].map((trace) => ({ ...trace, mode: "markers", marker: { size: 16 } })),
          layout: { title: "Powers" },
        }}
      />
      <div style={{ display: "grid", gridTemplateColumns: "repeat(auto-fit, minmax(16rem, 1fr))", gap: "1rem" }}>
        {EVENTS.map(({ prop, hint }) => (
          <section key={prop}>
            <h2>{prop}</h2>
            <small>{hint}</small>
            <html.Pre id={prop} />
          </section>
        ))}
      </div>
    </main>
  ),
  // What the user does to a graph is in its props, so it triggers callbacks as any other input does.
  callbacks: EVENTS.map(({ prop }) =>
    callback({ inputs: { event: chart[prop] }, output: html.Pre.id(prop).children }, ({ event }) =>
      JSON.stringify(event, null, 2),
    ),
  ),
});
