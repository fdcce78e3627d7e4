import { callback, dashPage, dcc, type Figure } from "tsdash";
import { GAPMINDER_CREDIT, loadGapminder, REGIONS } from "../data/gapminder.ts";

const kind = dcc.RadioItems.id<string>("kind");
const chart = dcc.Graph.id("chart");

const steps = (count: number, from: number, to: number) =>
  Float64Array.from({ length: count }, (_, at) => from + ((to - from) * at) / (count - 1));
const side = steps(50, -8, 8);
const ripple = Array.from(side, (y) => side.map((x) => Math.sin(Math.hypot(x, y)) / Math.hypot(x, y)));

async function figureOf(kind: string | null): Promise<Figure> {
  const rows = await loadGapminder(2005);
  const countries = rows.map((row) => row.country);
  const years = rows.map((row) => row.life_expect);
  const layout = { title: "Life expectancy, 2005" };

  switch (kind) {
    case "Box":
      return { data: [{ type: "box", x: years, y: rows.map((row) => row.region), orientation: "h" }], layout };
    case "Map":
      return { data: [{ type: "choropleth", locationmode: "country names", locations: countries, z: years }], layout };
    case "Sunburst":
      return {
        data: [
          {
            type: "sunburst",
            labels: [...REGIONS, ...countries],
            parents: [...REGIONS.map(() => ""), ...rows.map((row) => row.region)],
            values: [...REGIONS.map(() => 0), ...rows.map((row) => row.pop)],
          },
        ],
        layout: { title: "Population, 2005" },
      };
    case "Heatmap":
      return { data: [{ type: "heatmap", x: side, y: side, z: ripple }], layout: { title: "$\\sin(r) / r$" } };
    case "Surface":
      return { data: [{ type: "surface", x: side, y: side, z: ripple }], layout: { title: "A ripple" } };
    case "WebGL": {
      const turns = steps(50_000, 0, 50_000 * Math.PI * (3 - Math.sqrt(5)));
      const x = turns.map((angle) => Math.sqrt(angle) * Math.cos(angle));
      const y = turns.map((angle) => Math.sqrt(angle) * Math.sin(angle));
      return {
        data: [{ type: "scattergl", mode: "markers", x, y, marker: { size: 2 } }],
        layout: { title: "50,000 sunflower seeds", yaxis: { scaleanchor: "x" } },
      };
    }
    default:
      return { data: [{ type: "bar", x: countries, y: years }], layout };
  }
}

export default dashPage({
  layout: (
    <main>
      <h1>Trace types</h1>
      <p>The page fetches the smallest build of plotly.js that draws the figure, and another only when it must.</p>
      <dcc.RadioItems
        id={kind}
        options={["Bar", "Box", "Heatmap", "Map", "WebGL", "Surface", "Sunburst"]}
        value="Bar"
        inline
        aria-label="Trace type"
      />
      <dcc.Graph id={chart} />
      <small>{GAPMINDER_CREDIT}</small>
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { kind: kind.value }, outputs: { figure: chart.figure, mathjax: chart.mathjax } },
      async ({ kind }) => ({ figure: await figureOf(kind), mathjax: kind === "Heatmap" }),
    ),
  ],
});
