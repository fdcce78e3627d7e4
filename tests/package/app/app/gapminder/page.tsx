import { callback, dashPage, dcc, html } from "tsdash";

const continent = dcc.Dropdown.id<string>("continent");
const year = dcc.Slider.id("year");
const chart = dcc.Graph.id("chart");
const summary = html.P.id("summary");

async function loadCountries(continent: string | null, year: number) {
  const count = (continent === "Asia" ? 3 : 5) + (2005 - year) / 5;
  return Array.from({ length: count }, (_, n) => ({ x: n, y: n * n }));
}

export default dashPage({
  layout: (
    <main>
      <h1>Life expectancy</h1>
      <dcc.Dropdown id={continent} options={["Asia", "Europe"]} value="Asia" clearable={false} />
      <dcc.Graph id={chart} />
      <dcc.Slider id={year} min={1955} max={2005} step={5} value={2005} />
      <html.P id={summary} />
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: { continent: continent.value, year: year.value },
        outputs: { figure: chart.figure, text: summary.children },
      },
      async ({ continent, year }) => {
        const rows = await loadCountries(continent, year);
        const figure = { data: [{ mode: "markers" as const, x: rows.map(({ x }) => x), y: rows.map(({ y }) => y) }] };
        return { figure, text: `${rows.length} countries` };
      },
    ),
  ],
});
