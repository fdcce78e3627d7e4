import { callback, daq, dashPage, html } from "tsdash";
import { AMBER, GREEN, RED, Shelf } from "./shelf.tsx";

const flow = daq.Slider.id("flow");
const batches = daq.NumericInput.id("batches");
const frequency = daq.PrecisionInput.id("frequency");
const crane = daq.Joystick.id("crane");
const report = html.P.id("report");

const ranges = { [GREEN]: [0, 60], [AMBER]: [60, 85], [RED]: [85, 100] };

export default dashPage({
  layout: (
    <main>
      <h1>Sliders, number fields and a joystick</h1>
      <Shelf>
        <daq.Slider id={flow} label="Flow" labelPosition="top" value={17} />
        <daq.NumericInput id={batches} label="Batches" value={0} />
        <daq.PrecisionInput id={frequency} label="Frequency" precision={4} value={1234} />
        <daq.Joystick id={crane} label="Crane" />
      </Shelf>
      <html.P id={report} />

      <Shelf title="Sliders">
        <daq.Slider label="Marks" value={30} marks={{ 0: "Shut", 25: "Idle", 50: "50", 100: "Open" }} />
        <daq.Slider label="Short, in steps of 10" size={160} value={50} step={10} dots />
        <daq.Slider label="Handle label" value={45} handleLabel={{ label: "Valve", showCurrentValue: true }} />
        <daq.Slider
          label="Targets"
          value={17}
          targets={{ 25: "Target", 80: { label: "Limit", color: RED, showCurrentValue: true } }}
        />
        <daq.Slider label="Gradient" value={70} color={{ gradient: true, ranges }} />
        <daq.Slider label="Vertical" vertical size={180} value={40} handleLabel="Gain" targets={{ 75: "Unity" }} />
      </Shelf>

      <Shelf title="Numeric inputs">
        <daq.NumericInput label="Label below" labelPosition="bottom" value={10} />
        <daq.NumericInput label="Wide" size={120} value={10} />
        <daq.NumericInput label="From 0 to 100" min={0} max={100} value={20} />
        <daq.NumericInput label="Disabled" value={2} disabled />
      </Shelf>

      <Shelf title="Precision inputs">
        <daq.PrecisionInput label="Two digits" precision={2} value={125} />
        <daq.PrecisionInput label="From 10 to 20" min={10} max={20} value={15} />
        <daq.PrecisionInput label="Wide" size={140} precision={4} value={299_792_458} />
        <daq.PrecisionInput label="Disabled" precision={4} value={9999} disabled />
      </Shelf>
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: {
          flow: flow.value,
          batches: batches.value,
          hertz: frequency.value,
          angle: crane.angle,
          force: crane.force,
        },
        output: report.children,
      },
      ({ flow, batches, hertz, angle, force }) =>
        `Flow ${flow ?? 0}, ${batches ?? 0} batches, ${hertz ?? 0} Hz, crane at ${angle}° with force ${force}`,
    ),
  ],
});
