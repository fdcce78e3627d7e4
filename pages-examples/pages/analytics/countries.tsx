import { callback, dashPage, dcc, html } from "tsdash";
import shell from "../analytics.tsx";
import { countryPath, loadCountries, region, year } from "./filters.ts";

export const metadata = { title: "Countries" };

// The overview has a "title" too. Two pages may use the same ids.
const title = html.H1.id("title");
const rows = html.Tbody.id("rows");

export default dashPage({
  shell,
  order: 2,
  layout: (
    <>
      <html.H1 id={title} />
      <table style={{ width: "100%", marginBlockEnd: 12 }}>
        <thead>
          <tr>
            <th>Country</th>
            <th>Life expectancy</th>
            <th>Children</th>
            <th>People</th>
          </tr>
        </thead>
        <html.Tbody id={rows} />
      </table>
    </>
  ),
  callbacks: [
    callback(
      { inputs: { region: region.value, year: year.value }, outputs: { title: title.children, rows: rows.children } },
      async (filter) => ({
        title: `${filter.region ?? "All regions"}, ${filter.year}`,
        rows: (await loadCountries(filter))
          .toSorted((a, b) => b.life_expect - a.life_expect)
          .map((row) => (
            <tr key={row.country}>
              <td>
                <dcc.Link href={countryPath(row.country)}>{row.country}</dcc.Link>
              </td>
              <td>{row.life_expect.toFixed(1)}</td>
              <td>{row.fertility.toFixed(2)}</td>
              <td>{row.pop.toLocaleString("en")}</td>
            </tr>
          )),
      }),
    ),
  ],
});
