import { callback, dashPage, dcc } from "tsdash";
import { GAPMINDER_CREDIT, INDICATORS, loadGapminder } from "../data/gapminder.ts";

const chart = dcc.Graph.id("chart");
const tip = dcc.Tooltip.id("tip");

export default dashPage({
  layout: async () => {
    const rows = await loadGapminder(2005);
    return (
      <main>
        <h1>A tooltip of your own</h1>
        <p>Point at a country. The server looks up its history, and answers with a table.</p>
        <dcc.Graph
          id={chart}
          clear_on_unhover
          figure={{
            data: [
              {
                mode: "markers",
                marker: { size: 12, opacity: 0.8 },
                x: rows.map((row) => row.fertility),
                y: rows.map((row) => row.life_expect),
                ids: rows.map((row) => row.country),
                // "none" hides plotly.js's own label. "skip" would stop the event too.
                hoverinfo: "none",
              },
            ],
            layout: { title: "2005", xaxis: { title: INDICATORS.fertility }, yaxis: { title: INDICATORS.life_expect } },
          }}
        />
        <dcc.Tooltip id={tip} loading_text="" />
        <small>{GAPMINDER_CREDIT}</small>
      </main>
    );
  },
  callbacks: [
    callback(
      { inputs: { hover: chart.hoverData }, outputs: { show: tip.show, bbox: tip.bbox, children: tip.children } },
      async ({ hover }) => {
        const point = hover?.points[0];
        if (!point) return { show: false };
        const history = (await loadGapminder()).filter(({ country, year }) => country === point.id && year % 25 === 5);
        const children = (
          <table>
            <caption>{point.id}</caption>
            <tbody>
              {history.map(({ year, life_expect }) => (
                <tr key={year}>
                  <th scope="row">{year}</th>
                  <td>{life_expect.toFixed(1)} years</td>
                </tr>
              ))}
            </tbody>
          </table>
        );
        return { show: true, bbox: point.bbox, children };
      },
    ),
  ],
});
