import { callback, dashPage, dcc, html } from "tsdash";

const offset = dcc.Slider.id("offset");
const offsetText = html.P.id("offset-text");
const exponent = dcc.Slider.id("exponent");
const frequency = html.P.id("frequency");

const GRADES = { 0: "Calm", 2: "Breeze", 5: "Fresh", 8: "Gale", 12: "Hurricane" };
const TEMPERATURES = {
  0: { label: "Ice", style: { color: "var(--dash-accent)" } },
  37: "37 °C",
  63.5: "63.5 °C",
  100: { label: "Steam", style: { color: "var(--dash-danger)" } },
};

export default dashPage({
  layout: (
    <main>
      <h1>Slider</h1>
      <html.Label htmlFor={offset}>Offset from UTC, in half hours</html.Label>
      <dcc.Slider id={offset} min={-12} max={14} step={0.5} value={5.5} />
      <html.P id={offsetText} />

      <html.Label htmlFor={exponent}>A logarithmic scale, sent all through a drag</html.Label>
      <dcc.Slider
        id={exponent}
        marks={{ 1: "10 Hz", 2: "100 Hz", 3: "1 kHz", 4: "10 kHz" }}
        step={0.01}
        value={2.64}
        updatemode="drag"
        allow_direct_input={false}
      />
      <html.P id={frequency} />

      <h2>Only the marks</h2>
      <dcc.Slider aria-label="Wind" marks={GRADES} step={null} value={5} />

      <h2>Styled marks, a tooltip and no coloured part</h2>
      <dcc.Slider
        aria-label="Temperature"
        marks={TEMPERATURES}
        value={37}
        included={false}
        tooltip={{ always_visible: true, template: "{value} °C" }}
      />

      <h2>Upright, reversed and disabled</h2>
      <div style={{ display: "flex", gap: "1rem" }}>
        <dcc.Slider aria-label="Height" min={0} max={4} value={3} dots vertical verticalHeight={220} />
        <dcc.Slider
          aria-label="Depth"
          min={0}
          max={40_000}
          step={500}
          value={11_000}
          vertical
          reverse
          verticalHeight={220}
        />
        <dcc.Slider aria-label="Locked" min={0} max={1} value={0.4} vertical disabled verticalHeight={220} />
      </div>
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { value: offset.value, dragged: offset.drag_value }, output: offsetText.children },
      ({ value, dragged }) => `The value is ${value}, and the handle is at ${dragged}.`,
    ),
    callback(
      { inputs: { exponent: exponent.value }, output: frequency.children },
      ({ exponent }) => `10 to the power of ${exponent} is ${Math.round(10 ** exponent)} Hz.`,
    ),
  ],
});
