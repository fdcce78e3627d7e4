import { callback, dashPage, dcc, type Figure } from "tsdash";
import { GAPMINDER_CREDIT, INDICATORS, loadGapminder, type CountryYear, type Indicator } from "../data/gapminder.ts";

const year = dcc.Slider.id("year");
const countries = dcc.Graph.id("countries");
const life = dcc.Graph.id("life");
const fertility = dcc.Graph.id("fertility");

function history(rows: CountryYear[], indicator: Indicator, country: string): Figure {
  return {
    data: [{ mode: "lines+markers", x: rows.map((row) => row.year), y: rows.map((row) => row[indicator]) }],
    layout: { title: country, yaxis: { title: INDICATORS[indicator] } },
  };
}

export default dashPage({
  layout: (
    <main>
      <h1>A history on hover</h1>
      <p>Point at a country to see how it got there.</p>
      <dcc.Graph id={countries} style={{ height: 320 }} aria-label="Life expectancy against children per woman" />
      <label htmlFor="year">Year</label>
      <dcc.Slider id={year} min={1955} max={2005} step={5} value={2005} />
      <div style={{ display: "grid", gridTemplateColumns: "repeat(auto-fit, minmax(16rem, 1fr))" }}>
        <dcc.Graph id={life} style={{ height: 260 }} />
        <dcc.Graph id={fertility} style={{ height: 260 }} />
      </div>
      <small>{GAPMINDER_CREDIT}</small>
    </main>
  ),
  callbacks: [
    callback({ inputs: { year: year.value }, output: countries.figure }, async ({ year }) => {
      const rows = await loadGapminder(year);
      return {
        data: [
          {
            mode: "markers",
            // hoverData names a point by its id, and stays with it when the year changes.
            ids: rows.map((row) => row.country),
            x: rows.map((row) => row.fertility),
            y: rows.map((row) => row.life_expect),
            text: rows.map((row) => row.country),
            marker: { size: 11, opacity: 0.7 },
          },
        ],
        layout: { xaxis: { title: INDICATORS.fertility }, yaxis: { title: INDICATORS.life_expect } },
      };
    }),
    callback(
      { inputs: { hover: countries.hoverData }, outputs: { life: life.figure, fertility: fertility.figure } },
      async ({ hover }) => {
        const country = String(hover?.points[0]?.id ?? "Japan");
        const rows = (await loadGapminder()).filter((row) => row.country === country);
        return { life: history(rows, "life_expect", country), fertility: history(rows, "fertility", country) };
      },
    ),
  ],
});
