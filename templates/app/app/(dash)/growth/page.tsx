import { callback, dashPage, dcc } from "tsdash";
import { rate } from "../ids.ts";

export const metadata = { title: "Growth" };

const chart = dcc.Graph.id("chart");
const YEARS = Array.from({ length: 31 }, (_, year) => year);

export default dashPage({
  order: 2,
  layout: (
    <>
      <h1>Growth</h1>
      <dcc.Graph id={chart} />
    </>
  ),
  callbacks: [
    callback({ inputs: { rate: rate.value }, output: chart.figure }, ({ rate }) => ({
      data: [{ x: YEARS, y: YEARS.map((year) => (1 + rate / 100) ** year) }],
      layout: { xaxis: { title: "Years" }, yaxis: { title: "Times the amount" } },
    })),
  ],
});
