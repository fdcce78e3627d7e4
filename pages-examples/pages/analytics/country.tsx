import { notFound } from "next/navigation";
import { callback, dashPage, dcc, html } from "tsdash";
import { INDICATORS, loadGapminder } from "../../data/gapminder.ts";
import shell from "../analytics.tsx";
import { year } from "./filters.ts";

export const metadata = { title: "A country" };

const country = dcc.Store.id<string>("country");
const story = html.P.id("story");
const history = dcc.Graph.id("history");

async function loadHistory(name: unknown) {
  const rows = (await loadGapminder()).filter((row) => row.country === name);
  return rows.length > 0 ? rows : notFound();
}

export default dashPage({
  shell,
  // The route is country/[name], and the name arrives decoded.
  layout: async ({ params }) => {
    const [first] = await loadHistory(params.name);
    return (
      <>
        <h1>{first?.country}</h1>
        <dcc.Store id={country} data={first?.country} />
        <html.P id={story} />
        <dcc.Graph id={history} />
      </>
    );
  },
  callbacks: [
    callback(
      {
        inputs: { year: year.value },
        state: { name: country.data },
        outputs: { story: story.children, history: history.figure },
      },
      async ({ year, name }) => {
        const rows = await loadHistory(name);
        const then = rows.find((row) => row.year === year);
        return {
          story: `In ${year}, life expectancy was ${then?.life_expect.toFixed(1) ?? "unknown"} years.`,
          history: {
            data: [{ mode: "lines+markers", x: rows.map((row) => row.year), y: rows.map((row) => row.life_expect) }],
            layout: {
              yaxis: { title: INDICATORS.life_expect },
              shapes: [{ type: "line", x0: year, x1: year, y0: 0, y1: 1, yref: "paper", line: { dash: "dot" } }],
            },
          },
        };
      },
    ),
  ],
});
