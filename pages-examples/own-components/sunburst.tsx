import { callback, dashPage, defineComponent, html } from "tsdash";
import { readVegaJson } from "../data/vega.ts";
import { SunburstView, type Row } from "./views/sunburst.tsx";

const Sunburst = defineComponent({
  name: "Sunburst",
  view: SunburstView,
  defaults: { rows: [] },
  kinds: { rows: "object[]", clicked: "number" },
});

const chart = Sunburst.id("chart");
const up = html.Button.id("up");
const summary = html.P.id("summary");

export default dashPage({
  layout: (
    <main>
      <h1>A D3 sunburst</h1>
      <p>Click a package, and the server sends what is inside it.</p>
      <html.Button id={up}>Up one level</html.Button>
      <html.P id={summary} />
      <Sunburst id={chart} />
      <p>
        <small>Data: the classes of the Flare visualization library, from vega-datasets.</small>
      </p>
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: { clicked: chart.clicked, ups: up.n_clicks },
        outputs: { rows: chart.rows, clicked: chart.clicked, summary: summary.children, atTop: up.disabled },
      },
      async ({ clicked }, { triggered }) => {
        const all = await readVegaJson<Row[]>("flare.json");
        const find = (id: number | null | undefined) => all.find((row) => row.id === id);
        const below = (row: Row): Row[] =>
          all.filter(({ parent }) => parent === row.id).flatMap((child) => [child, ...below(child)]);
        const pathTo = (row: Row | undefined): Row[] => (row ? [...pathTo(find(row.parent)), row] : []);
        // A class has nothing inside it, so it is shown within its package.
        const packageOf = (row: Row | undefined) => (row?.size === undefined ? row : find(row.parent));

        const chosen = (triggered.includes("ups") ? find(packageOf(find(clicked))?.parent) : find(clicked)) ?? all[0];
        const root = packageOf(chosen);
        if (!chosen || !root) return {};
        const size = [chosen, ...below(chosen)].reduce((sum, row) => sum + (row.size ?? 0), 0);
        const path = pathTo(chosen).map(({ name }) => name);
        return {
          rows: [{ id: root.id, name: root.name }, ...below(root)],
          clicked: chosen.id,
          summary: `${path.join(" / ")}: size ${size.toLocaleString("en")}`,
          atTop: root.parent === undefined,
        };
      },
    ),
  ],
});
