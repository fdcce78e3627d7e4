import { callback, dashPage, DataTable, dcc, html } from "tsdash";
import { GAPMINDER_CREDIT, INDICATORS, loadGapminder, type CountryYear, type Indicator } from "../data/gapminder.ts";

const table = DataTable.id<CountryYear & { id: string }>("countries");
const chart = dcc.Graph.id("chart");
const summary = html.P.id("summary");

const isIndicator = (id: string): id is Indicator => id in INDICATORS;

export default dashPage({
  layout: async () => (
    <main>
      <h1>Sorting, filtering, selecting and paging</h1>
      <p>
        Filter with a value or a comparison, such as <code>asia</code> or <code>&gt; 70</code>. Pick a column to chart
        it.
      </p>
      <DataTable
        id={table}
        aria-label="Countries in 2005"
        data={(await loadGapminder(2005)).map((row) => ({ ...row, id: row.country }))}
        columns={[
          { id: "country", name: "Country" },
          { id: "region", name: "Region", hideable: true },
          { id: "life_expect", name: "Lifespan", format: { specifier: ".1f" }, selectable: true },
          { id: "pop", name: "People", format: { specifier: "," }, selectable: true },
        ]}
        filter_action="native"
        filter_options={{ case: "insensitive" }}
        sort_action="native"
        sort_mode="multi"
        row_selectable="multi"
        row_deletable
        column_selectable="single"
        selected_columns={["life_expect"]}
        page_size={8}
        export_format="csv"
        export_headers="names"
      />
      <html.P id={summary} />
      <dcc.Graph id={chart} />
      <small>{GAPMINDER_CREDIT}</small>
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: {
          rows: table.derived_virtual_data,
          selected: table.derived_virtual_selected_row_ids,
          page: table.derived_viewport_indices,
          columns: table.derived_viewport_selected_columns,
        },
        outputs: { figure: chart.figure, text: summary.children },
      },
      ({ rows, selected, page, columns }) => {
        const indicator = columns.find(isIndicator) ?? "life_expect";
        return {
          text: `${rows.length} countries, ${page.length} on this page. Selected: ${selected.join(", ") || "none"}.`,
          figure: {
            data: [
              {
                type: "bar",
                x: rows.map(({ country }) => country),
                y: rows.map((row) => row[indicator]),
                marker: { opacity: rows.map(({ id }) => (selected.length === 0 || selected.includes(id) ? 1 : 0.3)) },
              },
            ],
            layout: { height: 320, yaxis: { title: { text: INDICATORS[indicator] } } },
          },
        };
      },
    ),
  ],
});
