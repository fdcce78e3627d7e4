import { callback, dashPage, dcc, html } from "tsdash";
import { loadPenguins, PENGUINS_CREDIT } from "../data/penguins.ts";

const species = dcc.RadioItems.id<string>("species");
const mass = dcc.Slider.id("mass");
const summary = html.P.id("summary");
const chart = dcc.Graph.id("chart");

const SPECIES = ["Adelie", "Chinstrap", "Gentoo"];
const inLink = { persistence: true, persistence_type: "url" } as const;

export default dashPage({
  layout: (
    <main>
      <h1>A view as a link</h1>
      <p>Change a filter and look at the address. Reload, go back, or send it to someone.</p>
      <dcc.RadioItems id={species} aria-label="Species" options={["All", ...SPECIES]} value="All" inline {...inLink} />
      <p>
        <label htmlFor={String(mass)}>At least this heavy, in grams</label>
      </p>
      <dcc.Slider id={mass} min={2500} max={6000} step={500} {...inLink} />
      <html.P id={summary} />
      <dcc.Graph id={chart} />
      <small>{PENGUINS_CREDIT}</small>
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: { species: species.value, mass: mass.value },
        outputs: { summary: summary.children, chart: chart.figure },
      },
      async ({ species, mass }) => {
        const shown = (await loadPenguins()).filter(
          (bird) => bird["Body Mass (g)"] >= mass && (species === "All" || bird.Species === species),
        );
        return {
          summary: `${shown.length} penguins`,
          chart: {
            data: SPECIES.map((name) => {
              const birds = shown.filter((bird) => bird.Species === name);
              return {
                type: "scatter",
                mode: "markers",
                name,
                x: birds.map((bird) => bird["Flipper Length (mm)"]),
                y: birds.map((bird) => bird["Body Mass (g)"]),
              };
            }),
            layout: { xaxis: { title: "Flipper length (mm)" }, yaxis: { title: "Body mass (g)" } },
          },
        };
      },
    ),
  ],
});
