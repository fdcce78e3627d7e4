import { callback, dashPage, dcc, html, noUpdate } from "tsdash";
import { INDICATORS, REGIONS } from "../../data/gapminder.ts";
import shell from "../analytics.tsx";
import { average, countryPath, loadCountries, location, people, region, year } from "./filters.ts";

export const metadata = { title: "Overview" };

const title = html.H1.id("title");
const figures = html.Dl.id("figures");
const bubbles = dcc.Graph.id("bubbles");
const trend = dcc.Graph.id("trend");

const filters = { region: region.value, year: year.value };

function Figure({ label, value }: { label: string; value: string }) {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{value}</dd>
    </div>
  );
}

export default dashPage({
  // A page that stands in its own page.tsx need not name its shell.
  shell,
  order: 1,
  layout: (
    <>
      <html.H1 id={title} />
      <html.Dl id={figures} className="analytics-cards" />
      <div className="analytics-cards">
        <section>
          <h2>Each country. Click one for its story.</h2>
          <dcc.Graph id={bubbles} style={{ height: 340 }} />
        </section>
        <section>
          <h2>Life expectancy by region</h2>
          <dcc.Graph id={trend} style={{ height: 340 }} />
        </section>
      </div>
    </>
  ),
  callbacks: [
    callback({ inputs: filters, outputs: { title: title.children, figures: figures.children } }, async (filter) => {
      const rows = await loadCountries(filter);
      return {
        title: `${rows.length} countries in ${filter.year}`,
        figures: (
          <>
            <Figure label="People" value={`${(people(rows) / 1e9).toFixed(2)} billion`} />
            <Figure label="Life expectancy" value={`${average(rows, "life_expect").toFixed(1)} years`} />
            <Figure label="Children per woman" value={average(rows, "fertility").toFixed(2)} />
          </>
        ),
      };
    }),

    callback({ inputs: filters, output: bubbles.figure }, async (filter) => {
      const countries = await loadCountries(filter);
      return {
        data: REGIONS.map((name) => {
          const rows = countries.filter((row) => row.region === name);
          return {
            name,
            mode: "markers",
            x: rows.map((row) => row.fertility),
            y: rows.map((row) => row.life_expect),
            text: rows.map((row) => row.country),
            marker: { size: rows.map((row) => row.pop), sizemode: "area", sizeref: 1e6, sizemin: 3 },
          };
        }),
        layout: { showlegend: false, xaxis: { title: INDICATORS.fertility }, yaxis: { title: INDICATORS.life_expect } },
      };
    }),

    callback({ inputs: filters, output: trend.figure }, async ({ region, year }) => {
      const history = (await loadCountries({ region })).filter((row) => row.year <= year);
      return {
        data: REGIONS.map((name) => {
          const rows = history.filter((row) => row.region === name);
          const years = [...new Set(rows.map((row) => row.year))];
          const y = years.map((year) =>
            average(
              rows.filter((row) => row.year === year),
              "life_expect",
            ),
          );
          return { name, mode: "lines+markers", x: years, y };
        }),
        layout: { legend: { orientation: "h", font: { size: 10 } }, xaxis: { range: [1953, 2007] } },
      };
    }),

    callback({ inputs: { click: bubbles.clickData }, output: location.pathname }, ({ click }) => {
      const country = click?.points[0]?.text;
      return typeof country === "string" ? countryPath(country) : noUpdate;
    }),
  ],
});
