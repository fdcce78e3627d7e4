import { callback, dashPage, dcc, html, type Figure } from "tsdash";
import { loadPenguins, PENGUINS_CREDIT, type Measure } from "../data/penguins.ts";

const island = dcc.Tabs.id("island");
const residents = html.Div.id("residents");

async function histogram(measure: Measure, onIsland?: string | null): Promise<Figure> {
  const penguins = (await loadPenguins()).filter(({ Island }) => !onIsland || Island === onIsland);
  const species = [...new Set(penguins.map(({ Species }) => Species))];
  return {
    data: species.map((name) => ({
      type: "histogram",
      name,
      x: penguins.filter(({ Species }) => Species === name).map((penguin) => penguin[measure]),
    })),
    layout: {
      height: 280,
      barmode: "stack",
      showlegend: true,
      xaxis: { title: measure },
      yaxis: { title: "Penguins" },
    },
  };
}

export default dashPage({
  layout: async () => (
    <main>
      <h1>Tabs</h1>

      <h2>Content as children</h2>
      <p>All of it comes with the page. Zoom in, switch and come back: the graph is as you left it.</p>
      <dcc.Tabs id="measure" aria-label="Measure">
        <dcc.Tab label="Beak">
          <dcc.Graph id="beak" figure={await histogram("Beak Length (mm)")} />
        </dcc.Tab>
        <dcc.Tab label="Flipper">
          <dcc.Graph id="flipper" figure={await histogram("Flipper Length (mm)")} />
        </dcc.Tab>
      </dcc.Tabs>

      <h2>Content from a callback</h2>
      <p>Only the selected island is worked out. The address holds the choice, so it can be shared.</p>
      <dcc.Tabs id={island} aria-label="Island" persistence persistence_type="url">
        {["Biscoe", "Dream", "Torgersen"].map((name) => (
          <dcc.Tab key={name} label={name} value={name} />
        ))}
      </dcc.Tabs>
      <html.Div id={residents} />
      <small>{PENGUINS_CREDIT}</small>
    </main>
  ),
  callbacks: [
    callback({ inputs: { name: island.value }, output: residents.children }, async ({ name }) => (
      <>
        <p>The penguins of {name} Island, by weight.</p>
        <dcc.Graph figure={await histogram("Body Mass (g)", name)} />
      </>
    )),
  ],
});
