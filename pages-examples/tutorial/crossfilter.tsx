import { callback, dashPage, dcc, html, type Figure } from "tsdash";
import { loadPenguins, PENGUINS_CREDIT, type Measure, type Penguin } from "../data/penguins.ts";

const beak = dcc.Graph.id("beak");
const body = dcc.Graph.id("body");
const reach = dcc.Graph.id("reach");
const summary = html.P.id("summary");

function scatter(penguins: Penguin[], chosen: boolean[], x: Measure, y: Measure): Figure {
  return {
    data: [
      {
        mode: "markers",
        x: penguins.map((penguin) => penguin[x]),
        y: penguins.map((penguin) => penguin[y]),
        text: penguins.map((penguin) => penguin.Species),
        // The theme's variables work as colours, and change with it.
        marker: { color: chosen.map((is) => (is ? "var(--dash-series-1)" : "var(--dash-border)")) },
        unselected: { marker: { opacity: 1 } },
      },
    ],
    // Without a uirevision, each new figure would clear the selection that it answers.
    layout: { xaxis: { title: x }, yaxis: { title: y }, dragmode: "select", uirevision: "keep" },
  };
}

export default dashPage({
  layout: (
    <main>
      <h1>Crossfilter</h1>
      <p>Drag a box in any of the graphs. Double-click in one to clear its box.</p>
      <html.P id={summary} role="status" />
      <div style={{ display: "grid", gridTemplateColumns: "repeat(auto-fit, minmax(14rem, 1fr))" }}>
        <dcc.Graph id={beak} style={{ height: 320 }} aria-label="Beak depth against beak length" />
        <dcc.Graph id={body} style={{ height: 320 }} aria-label="Body mass against flipper length" />
        <dcc.Graph id={reach} style={{ height: 320 }} aria-label="Flipper length against beak length" />
      </div>
      <small>{PENGUINS_CREDIT}</small>
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: { beak: beak.selectedData, body: body.selectedData, reach: reach.selectedData },
        outputs: { beak: beak.figure, body: body.figure, reach: reach.figure, text: summary.children },
      },
      async (selections) => {
        const penguins = await loadPenguins();
        // All three graphs draw the penguins in one order, so a point's number is its row.
        const filters = Object.values(selections)
          .filter((selection) => selection !== null)
          .map(({ points }) => new Set(points.map((point) => point.pointNumber)));
        const chosen = penguins.map((_, row) => filters.every((rows) => rows.has(row)));
        return {
          beak: scatter(penguins, chosen, "Beak Length (mm)", "Beak Depth (mm)"),
          body: scatter(penguins, chosen, "Flipper Length (mm)", "Body Mass (g)"),
          reach: scatter(penguins, chosen, "Beak Length (mm)", "Flipper Length (mm)"),
          text: `${chosen.filter(Boolean).length} of ${penguins.length} penguins`,
        };
      },
    ),
  ],
});
