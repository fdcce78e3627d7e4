import { callback, daq, dashPage } from "tsdash";
import { Shelf } from "./shelf.tsx";

const dark = daq.ToggleSwitch.id("dark");
const primary = daq.ColorPicker.id("primary");
const secondary = daq.ColorPicker.id("secondary");
const detail = daq.ColorPicker.id("detail");
const panel = daq.DarkThemeProvider.id("panel");

export default dashPage({
  layout: (
    <main>
      <h1>A theme of your own</h1>
      <Shelf>
        <daq.ColorPicker id={primary} label="Primary" size={164} value={{ hex: "#19d27c" }} />
        <daq.ColorPicker id={secondary} label="Secondary" size={164} value={{ hex: "#47524d" }} />
        <daq.ColorPicker id={detail} label="Detail" size={164} value={{ hex: "#3f9a70" }} />
        <daq.ToggleSwitch id={dark} label={["Light", "Dark"]} vertical value />
      </Shelf>

      <h2>Every instrument</h2>
      <daq.DarkThemeProvider id={panel}>
        <Shelf>
          <daq.Gauge label="Gauge" value={6} showCurrentValue />
          <daq.Tank label="Tank" value={5} />
          <daq.Thermometer label="Thermometer" min={95} max={105} value={98.6} />
          <daq.Knob label="Knob" value={6} />
          <daq.Joystick label="Joystick" />
          <daq.LEDDisplay label="LEDDisplay" value="3.14159" />
          <daq.GraduatedBar label="GraduatedBar" value={4} />
          <daq.Slider label="Slider" labelPosition="top" value={30} targets={{ 25: "Target" }} />
          <daq.Indicator label="Indicator" value />
          <daq.BooleanSwitch label="BooleanSwitch" on />
          <daq.ToggleSwitch label="ToggleSwitch" />
          <daq.PowerButton label="PowerButton" on />
          <daq.StopButton label="StopButton" />
          <daq.NumericInput label="NumericInput" value={4} />
          <daq.PrecisionInput label="PrecisionInput" precision={4} value={299_792_458} />
          <daq.ColorPicker label="ColorPicker" size={164} />
        </Shelf>
      </daq.DarkThemeProvider>
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: { dark: dark.value, primary: primary.value, secondary: secondary.value, detail: detail.value },
        output: panel.theme,
      },
      ({ dark, primary, secondary, detail }) => ({
        dark,
        primary: primary?.hex,
        secondary: secondary?.hex,
        detail: detail?.hex,
      }),
    ),
  ],
});
