import { callback, dashPage, dcc } from "tsdash";
import { z } from "zod";
import { GAPMINDER_CREDIT, INDICATORS, loadGapminder } from "../data/gapminder.ts";

// A schema gives the value its type, and refuses anything else that a browser may send.
const indicator = z.enum(["fertility", "life_expect", "pop"]);
const scale = z.enum(["linear", "log"]);

const x = dcc.Dropdown.id("x", indicator);
const y = dcc.Dropdown.id("y", indicator);
const xScale = dcc.RadioItems.id("x-scale", scale);
const yScale = dcc.RadioItems.id("y-scale", scale);
const year = dcc.Slider.id("year");
const chart = dcc.Graph.id("chart");

const SCALES = { linear: "Linear", log: "Logarithmic" };

export default dashPage({
  layout: (
    <main>
      <h1>Five inputs, one graph</h1>
      <div style={{ display: "grid", gridTemplateColumns: "repeat(auto-fit, minmax(14rem, 1fr))", gap: "1rem" }}>
        <fieldset>
          <legend>Across</legend>
          <dcc.Dropdown id={x} options={INDICATORS} value="fertility" clearable={false} aria-label="Indicator across" />
          <dcc.RadioItems id={xScale} options={SCALES} value="linear" inline aria-label="Scale across" />
        </fieldset>
        <fieldset>
          <legend>Up</legend>
          <dcc.Dropdown id={y} options={INDICATORS} value="life_expect" clearable={false} aria-label="Indicator up" />
          <dcc.RadioItems id={yScale} options={SCALES} value="linear" inline aria-label="Scale up" />
        </fieldset>
      </div>
      <dcc.Graph id={chart} />
      <label htmlFor="year">Year</label>
      <dcc.Slider id={year} min={1955} max={2005} step={5} value={2005} />
      <small>{GAPMINDER_CREDIT}</small>
    </main>
  ),
  callbacks: [
    // A change to any input runs the callback, with the current values of all five.
    callback(
      {
        inputs: { x: x.value, y: y.value, xScale: xScale.value, yScale: yScale.value, year: year.value },
        output: chart.figure,
      },
      async ({ x, y, xScale, yScale, year }) => {
        const rows = await loadGapminder(year);
        return {
          data: [
            {
              mode: "markers",
              x: rows.map((row) => row[x]),
              y: rows.map((row) => row[y]),
              text: rows.map((row) => row.country),
              marker: { size: 11, opacity: 0.7 },
            },
          ],
          layout: {
            title: `${rows.length} countries in ${year}`,
            xaxis: { title: INDICATORS[x], type: xScale },
            yaxis: { title: INDICATORS[y], type: yScale },
          },
        };
      },
    ),
  ],
});
