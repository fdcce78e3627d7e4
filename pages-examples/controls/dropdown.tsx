import { callback, dashPage, dcc, html } from "tsdash";

const RIVERS = [
  { label: "Danube", value: "danube" },
  { label: "Paraná", value: "parana" },
  { label: "Mekong", value: "mekong" },
  { label: "Zambezi", value: "zambezi" },
];

const river = dcc.Dropdown.id<string>("river");
const rivers = dcc.Dropdown.id<string[]>("rivers");
const oneChosen = html.P.id("one-chosen");
const manyChosen = html.P.id("many-chosen");

export default dashPage({
  layout: (
    <main>
      <h1>Dropdown</h1>
      <html.Label htmlFor={river}>One river</html.Label>
      <dcc.Dropdown id={river} options={RIVERS} value="danube" />
      <html.P id={oneChosen} />

      <html.Label htmlFor={rivers}>Several rivers</html.Label>
      <dcc.Dropdown id={rivers} options={RIVERS} value={["parana", "mekong"]} multi />
      <html.P id={manyChosen} />

      <h2>Variations</h2>
      <div style={{ display: "grid", gridTemplateColumns: "repeat(auto-fit, minmax(14rem, 1fr))", gap: "1rem" }}>
        <label>
          Without search
          <dcc.Dropdown options={RIVERS} searchable={false} />
        </label>
        <label>
          Never empty
          <dcc.Dropdown options={RIVERS} value="mekong" clearable={false} />
        </label>
        <label>
          With a hint
          <dcc.Dropdown options={RIVERS} placeholder="Choose a river" />
        </label>
        <label>
          Disabled
          <dcc.Dropdown options={RIVERS} value="zambezi" disabled />
        </label>
        <label>
          Some options disabled
          <dcc.Dropdown options={RIVERS.map((option, at) => ({ ...option, disabled: at % 2 === 1 }))} />
        </label>
        <label>
          Labels in JSX
          <dcc.Dropdown
            options={RIVERS.map(({ label, value }, at) => ({
              value,
              label: (
                <>
                  <span style={{ color: `var(--dash-series-${at + 1})` }} aria-hidden>
                    ●{" "}
                  </span>
                  {label}
                </>
              ),
            }))}
            value="parana"
          />
        </label>
      </div>
    </main>
  ),
  callbacks: [
    callback({ inputs: { river: river.value }, output: oneChosen.children }, ({ river }) =>
      river === null ? "No river is chosen." : `The value is "${river}".`,
    ),
    callback(
      { inputs: { rivers: rivers.value }, output: manyChosen.children },
      ({ rivers }) => `The value is ${JSON.stringify(rivers)}.`,
    ),
  ],
});
