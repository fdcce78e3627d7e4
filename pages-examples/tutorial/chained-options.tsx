import { callback, dashPage, dcc, html, noUpdate } from "tsdash";
import { GAPMINDER_CREDIT, loadGapminder, REGIONS } from "../data/gapminder.ts";

const region = dcc.RadioItems.id<string>("region");
const country = dcc.Dropdown.id<string>("country");
const answer = html.P.id("answer");

export default dashPage({
  layout: (
    <main>
      <h1>Chained options</h1>
      <dcc.RadioItems id={region} options={REGIONS} value="South Asia" aria-label="Region" />
      <div style={{ maxWidth: "20rem", marginBlock: "1rem" }}>
        <label htmlFor="country">Country</label>
        <dcc.Dropdown id={country} clearable={false} />
      </div>
      <html.P id={answer} />
      <small>{GAPMINDER_CREDIT}</small>
    </main>
  ),
  callbacks: [
    // The region decides which countries there are to choose from.
    callback(
      { inputs: { region: region.value }, outputs: { options: country.options, value: country.value } },
      async ({ region }) => {
        const names = (await loadGapminder(2005)).filter((row) => row.region === region).map((row) => row.country);
        return { options: names, value: names[0] ?? null };
      },
    ),
    // This one waits for the first, so it never sees a country of another region. Both run in one request.
    callback(
      { inputs: { region: region.value, country: country.value }, output: answer.children },
      async ({ region, country }) => {
        const row = (await loadGapminder(2005)).find((row) => row.country === country);
        return row ? `${row.country} (${region}) had ${row.pop.toLocaleString("en")} people in 2005.` : noUpdate;
      },
    ),
  ],
});
