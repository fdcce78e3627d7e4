import { callback, daq, dashPage, html } from "tsdash";
import { GREEN, RED, Shelf, VIOLET } from "./shelf.tsx";

const power = daq.PowerButton.id("power");
const pump = daq.BooleanSwitch.id("pump");
const mode = daq.ToggleSwitch.id("mode");
const stop = daq.StopButton.id("stop");
const report = html.P.id("report");

export default dashPage({
  layout: (
    <main>
      <h1>Switches and buttons</h1>
      <Shelf>
        <daq.PowerButton id={power} label="Mains" color={GREEN} />
        <daq.BooleanSwitch id={pump} label="Pump" />
        <daq.ToggleSwitch id={mode} label={["Manual", "Automatic"]} />
        <daq.StopButton id={stop} label="Conveyor" />
      </Shelf>
      <html.P id={report} />

      <Shelf title="Boolean switches">
        <daq.BooleanSwitch label="Colour" on color={VIOLET} />
        <daq.BooleanSwitch label="Vertical" on vertical />
        <daq.BooleanSwitch label="Disabled" labelPosition="bottom" disabled />
      </Shelf>

      <Shelf title="Toggle switches">
        <daq.ToggleSwitch label="Label below" labelPosition="bottom" />
        <daq.ToggleSwitch label={["Low", "High"]} vertical value />
        <daq.ToggleSwitch label="Large" size={100} value color={GREEN} />
      </Shelf>

      <Shelf title="Power buttons">
        <daq.PowerButton label="On" on />
        <daq.PowerButton label="Colour" on color={RED} />
        <daq.PowerButton label="Large" on size={100} />
      </Shelf>

      <Shelf title="Stop buttons">
        <daq.StopButton label="Large" size={140} />
        <daq.StopButton label="Own text" buttonText="Abort" />
        <daq.StopButton label="Disabled" disabled />
      </Shelf>
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: { power: power.on, pump: pump.on, automatic: mode.value, stops: stop.n_clicks },
        output: report.children,
      },
      ({ power, pump, automatic, stops }) =>
        `Mains ${power ? "on" : "off"}, pump ${pump ? "on" : "off"}, ${automatic ? "automatic" : "manual"}, stops: ${stops}`,
    ),
  ],
});
