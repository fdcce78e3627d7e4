import { callback, daq, dashPage, dcc, html } from "tsdash";
import { AMBER, GREEN, RED, Shelf, VIOLET } from "./shelf.tsx";

const offset = dcc.Slider.id("offset");
const display = daq.LEDDisplay.id("display");
const flip = html.Button.id("flip");
const lamp = daq.Indicator.id("lamp");

export default dashPage({
  layout: (
    <main>
      <h1>Displays and lamps</h1>
      <dcc.Slider
        id={offset}
        aria-label="Offset"
        min={-10}
        max={10}
        step={0.25}
        value={-2.5}
        style={{ marginBottom: 16 }}
      />
      <daq.LEDDisplay id={display} label="Offset" />

      <Shelf title="Displays">
        <daq.LEDDisplay label="Label below" labelPosition="bottom" value="12:34" />
        <daq.LEDDisplay label="Large" value="9:05" size={64} />
        <daq.LEDDisplay label="Colour" value={3.14159} color="#ff6159" />
        <daq.LEDDisplay label="Background" value="1.001" backgroundColor="#b9c9a3" />
        <daq.LEDDisplay label="Letters" value="Err 07" size={24} color={AMBER} />
      </Shelf>

      <Shelf title="Lamps">
        <html.Button id={flip}>Switch the lamp</html.Button>
        <daq.Indicator id={lamp} label="Lamp" color={GREEN} />
        <daq.Indicator label="Off" value={false} />
        <daq.Indicator label="Label below" labelPosition="bottom" value />
        <daq.Indicator label="Square" width={16} height={16} value color={RED} />
        <daq.Indicator label="Large" labelPosition="right" size={32} value color={VIOLET} />
      </Shelf>
    </main>
  ),
  callbacks: [
    // Spaces keep the display the same width.
    callback({ inputs: { offset: offset.value }, output: display.value }, ({ offset }) =>
      offset.toFixed(2).padStart(6),
    ),
    callback({ inputs: { clicks: flip.n_clicks }, output: lamp.value }, ({ clicks }) => clicks % 2 === 0),
  ],
});
