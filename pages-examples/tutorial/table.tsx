import type { ReactNode } from "react";
import { dashPage } from "tsdash";
import { GAPMINDER_CREDIT, loadGapminder } from "../data/gapminder.ts";

interface TableProps<Row> {
  caption: string;
  rows: Row[];
  /** For each heading, how to get its cell from a row. */
  columns: Record<string, (row: Row) => ReactNode>;
}

// A piece of layout to reuse is an ordinary React component. This one runs on the server only.
function Table<Row>({ caption, rows, columns }: TableProps<Row>) {
  return (
    <table style={{ width: "100%", marginBlock: "1.5rem" }}>
      <caption>{caption}</caption>
      <thead>
        <tr>
          {Object.keys(columns).map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, position) => (
          <tr key={position}>
            {Object.entries(columns).map(([heading, cell]) => (
              <td key={heading}>{cell(row)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export default dashPage({
  // A layout that is a function runs for each visit, so it can load data.
  layout: async () => {
    const countries = await loadGapminder(2005);
    return (
      <main>
        <h1>A reusable table</h1>
        <Table
          caption="The most people, 2005"
          rows={countries.toSorted((a, b) => b.pop - a.pop).slice(0, 5)}
          columns={{ Country: (row) => row.country, Population: (row) => row.pop.toLocaleString("en") }}
        />
        <Table
          caption="The longest lives, 2005"
          rows={countries.toSorted((a, b) => b.life_expect - a.life_expect).slice(0, 5)}
          columns={{
            Country: (row) => row.country,
            Region: (row) => row.region,
            Years: (row) => row.life_expect.toFixed(1),
          }}
        />
        <small>{GAPMINDER_CREDIT}</small>
      </main>
    );
  },
});
