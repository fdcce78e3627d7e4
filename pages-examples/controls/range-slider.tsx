import { callback, dashPage, dcc, html } from "tsdash";

const hours = dcc.RangeSlider.id("hours");
const hoursText = html.P.id("hours-text");
const band = dcc.RangeSlider.id("band");
const bandText = html.P.id("band-text");

const ACIDITY = {
  0: { label: "Acid", style: { color: "var(--dash-danger)" } },
  4.5: "4.5",
  7: "Neutral",
  9.25: "9.25",
  14: { label: "Base", style: { color: "var(--dash-accent)" } },
};

export default dashPage({
  layout: (
    <main>
      <h1>RangeSlider</h1>
      <html.Label htmlFor={hours}>Opening hours</html.Label>
      <dcc.RangeSlider id={hours} min={0} max={24} step={0.5} value={[9, 17.5]} />
      <html.P id={hoursText} />

      <html.Label htmlFor={band}>A logarithmic scale, sent all through a drag</html.Label>
      <dcc.RangeSlider
        id={band}
        marks={{ 1: "10 Hz", 2: "100 Hz", 3: "1 kHz", 4: "10 kHz" }}
        step={0.01}
        value={[2.48, 3.53]}
        updatemode="drag"
        allow_direct_input={false}
      />
      <html.P id={bandText} />

      <h2>Only the marks, and no coloured part</h2>
      <dcc.RangeSlider aria-label="Acidity" marks={ACIDITY} step={null} value={[4.5, 9.25]} included={false} />

      <h2>Many handles</h2>
      <dcc.RangeSlider
        aria-label="Bin edges"
        min={0}
        max={100}
        count={4}
        tooltip={{ always_visible: true }}
        allow_direct_input={false}
      />

      <h2>Handles that push, and keep 5 apart</h2>
      <dcc.RangeSlider aria-label="Stops" min={0} max={50} value={[10, 20, 35]} pushable={5} />

      <h2>Handles that cannot cross</h2>
      <dcc.RangeSlider aria-label="Limits" min={0} max={50} value={[15, 30]} allowCross={false} />
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { hours: hours.value }, output: hoursText.children },
      ({ hours: [from = 0, to = 0] }) => `Open for ${to - from} hours.`,
    ),
    callback(
      { inputs: { band: band.value }, output: bandText.children },
      ({ band }) => `From ${band.map((exponent) => Math.round(10 ** exponent)).join(" to ")} Hz.`,
    ),
  ],
});
