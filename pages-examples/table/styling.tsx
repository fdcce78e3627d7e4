import { dashPage, DataTable } from "tsdash";
import { GAPMINDER_CREDIT, loadGapminder } from "../data/gapminder.ts";

const COUNTRIES = ["Brazil", "China", "Germany", "India", "Japan", "Nigeria"];

const formats = [
  {
    kind: "**Money**",
    specifier: "`$,.2f`",
    about: "[Specifiers](https://d3js.org/d3-format)",
    dollars: 1234.5,
    euros: 1234.5,
  },
  { kind: "*Missing*", specifier: "`nully`", about: "~~Nothing~~ to show", dollars: null, euros: null },
];

export default dashPage({
  layout: async () => {
    const [then, now] = await Promise.all([loadGapminder(1955), loadGapminder(2005)]);
    const rows = now
      .filter(({ country }) => COUNTRIES.includes(country))
      .map(({ country, pop, life_expect }) => {
        const old = then.find((row) => row.country === country);
        return { country, pop, growth: old ? pop / old.pop - 1 : null, before: old?.life_expect, after: life_expect };
      });
    const plain = [
      { id: "country", name: "Country" },
      { id: "pop", name: "Population", format: { specifier: "," } },
    ];
    return (
      <main>
        <h1>Styling</h1>

        <h2>Conditions, merged headers and tooltips</h2>
        <DataTable
          id="conditions"
          data={rows}
          columns={[
            { id: "country", name: "Country" },
            { id: "pop", name: ["Population", "2005"], format: { specifier: ",.0f", prefix: 1e6 } },
            { id: "growth", name: ["Population", "Growth"], format: { specifier: "+.0%" } },
            { id: "before", name: ["Life expectancy", "1955"], format: { specifier: ".1f" } },
            { id: "after", name: ["Life expectancy", "2005"], format: { specifier: ".1f" } },
          ]}
          merge_duplicate_headers
          style_header_conditional={[{ if: { header_index: 1 }, fontWeight: 400 }]}
          style_data_conditional={[
            { if: { row_index: "odd" }, backgroundColor: "var(--dash-surface-muted)" },
            {
              if: { filter_query: "{after} >= 75", column_id: "after" },
              color: "var(--dash-success)",
              fontWeight: 600,
            },
            {
              if: { filter_query: "{before} < 50", column_id: "before" },
              backgroundColor: "var(--dash-danger-soft)",
              color: "var(--dash-danger)",
            },
          ]}
          tooltip_header={{ growth: [null, "From 1955 to 2005"] }}
          tooltip_conditional={[
            {
              if: { filter_query: "{before} < 50", column_id: "before" },
              type: "markdown",
              value: "Under **50** years",
              duration: null,
            },
          ]}
        />

        <h2>List view</h2>
        <DataTable
          id="list"
          data={rows.slice(0, 3)}
          columns={plain}
          style_as_list_view
          style_header={{ backgroundColor: "transparent" }}
          css={[{ selector: "tbody tr:hover td", rule: "background-color: var(--dash-surface-hover)" }]}
        />

        <h2>Always dark</h2>
        <div data-theme="dark">
          <DataTable id="dark" data={rows.slice(0, 3)} columns={plain} />
        </div>

        <h2>Number formats and Markdown</h2>
        <DataTable
          id="formats"
          data={formats}
          columns={[
            { id: "kind", name: "Kind", presentation: "markdown" },
            { id: "specifier", name: "Setting", presentation: "markdown" },
            { id: "about", name: "About", presentation: "markdown" },
            { id: "dollars", name: "Dollars", type: "numeric", format: { specifier: "$,.2f", nully: "n/a" } },
            {
              id: "euros",
              name: "Euros",
              type: "numeric",
              format: { specifier: "$,.2f", locale: { symbol: ["", " €"], decimal: "," } },
            },
          ]}
        />
        <small>{GAPMINDER_CREDIT}</small>
      </main>
    );
  },
});
