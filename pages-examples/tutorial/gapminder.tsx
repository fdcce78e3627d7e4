import { callback, dashPage, dcc, html, type Figure } from "tsdash";
import { GAPMINDER_CREDIT, INDICATORS, loadGapminder, REGIONS, type CountryYear } from "../data/gapminder.ts";

const year = dcc.Slider.id("year");
const chart = dcc.Graph.id("chart");
const summary = html.P.id("summary");

function bubbles(countries: CountryYear[]): Figure {
  return {
    data: REGIONS.map((region) => {
      const rows = countries.filter((row) => row.region === region);
      return {
        name: region,
        mode: "markers",
        // With ids, each bubble moves to where the same country is in the next figure.
        ids: rows.map((row) => row.country),
        x: rows.map((row) => row.fertility),
        y: rows.map((row) => row.life_expect),
        text: rows.map((row) => row.country),
        marker: { size: rows.map((row) => row.pop), sizemode: "area", sizeref: 600_000, sizemin: 3 },
      };
    }),
    layout: {
      xaxis: { title: INDICATORS.fertility, range: [0, 9] },
      yaxis: { title: INDICATORS.life_expect, range: [25, 90] },
      legend: { orientation: "h", y: -0.2, itemsizing: "constant" },
      // While this stays the same, a new figure keeps the user's zoom and hidden regions.
      uirevision: "keep",
    },
  };
}

export default dashPage({
  layout: (
    <main>
      <h1>Smaller families, longer lives</h1>
      <html.P id={summary} />
      <dcc.Graph id={chart} animate aria-label="Life expectancy against children per woman" />
      <label htmlFor="year">Year</label>
      <dcc.Slider id={year} min={1955} max={2005} step={5} value={1955} updatemode="drag" />
      <small>{GAPMINDER_CREDIT}</small>
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { year: year.value }, outputs: { figure: chart.figure, text: summary.children } },
      async ({ year }) => {
        const countries = await loadGapminder(year);
        const longLived = countries.filter((row) => row.life_expect >= 70);
        return {
          figure: bubbles(countries),
          text: `In ${year}, life expectancy was 70 years or more in ${longLived.length} of ${countries.length} countries.`,
        };
      },
    ),
  ],
});
