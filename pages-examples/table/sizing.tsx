import { dashPage, DataTable } from "tsdash";
import { readVegaJson } from "../data/vega.ts";

const glossary = [
  {
    term: "Median",
    meaning:
      "The middle value of a sorted list. Half of the values lie below it and half above, however far away the extremes are.",
  },
  {
    term: "Variance",
    meaning:
      "The mean of the squared distances from the mean. Its square root, the standard deviation, has the unit of the data.",
  },
  {
    term: "Quartile",
    meaning:
      "One of the three values that cut a sorted list into four parts of equal size. The second quartile is the median.",
  },
];
const columns = [
  { id: "term", name: "Term" },
  { id: "meaning", name: "Meaning" },
];

export default dashPage({
  layout: async () => {
    const cars = await readVegaJson<Record<string, unknown>[]>("cars.json");
    return (
      <main>
        <h1>Sizing</h1>

        <h2>Wrapping</h2>
        <DataTable id="wrapping" data={glossary} columns={columns} style_data={{ whiteSpace: "normal" }} />

        <h2>Set widths, with an ellipsis</h2>
        <DataTable
          id="ellipsis"
          data={glossary}
          columns={columns}
          style_cell={{ maxWidth: 0 }}
          style_cell_conditional={[{ if: { column_id: "term" }, width: "30%" }]}
          tooltip_data={glossary.map(({ meaning }) => ({ meaning }))}
          tooltip_duration={null}
        />

        <h2>As wide as its content</h2>
        <DataTable id="narrow" data={glossary} columns={columns.slice(0, 1)} fill_width={false} />

        <h2>Fixed rows and columns</h2>
        <DataTable
          id="fixed"
          data={cars.slice(0, 60)}
          row_selectable="multi"
          fixed_rows={{ headers: true, data: 1 }}
          fixed_columns={{ headers: true, data: 1 }}
          style_table={{ height: 280 }}
          style_cell={{ minWidth: 150, maxWidth: 180 }}
        />
        <small>Data: the StatLib archive, from vega-datasets.</small>
      </main>
    );
  },
});
