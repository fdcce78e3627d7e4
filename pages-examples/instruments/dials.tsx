import { callback, daq, dashPage, html } from "tsdash";
import { AMBER, GREEN, RED, Shelf, VIOLET } from "./shelf.tsx";

const throttle = daq.Knob.id("throttle");
const overdrive = daq.BooleanSwitch.id("overdrive");
const speed = daq.Gauge.id("speed");
const report = html.P.id("report");

const ranges = { [GREEN]: [0, 6], [AMBER]: [6, 8], [RED]: [8, 10] };

export default dashPage({
  layout: (
    <main>
      <h1>Gauges and knobs</h1>
      <Shelf>
        <daq.Knob id={throttle} label="Throttle" value={6} showCurrentValue />
        <daq.Gauge id={speed} label="Speed" units="m/s" showCurrentValue exceedMessage="Too fast" />
        <daq.BooleanSwitch id={overdrive} label="Overdrive" />
      </Shelf>
      <html.P id={report} />

      <Shelf title="Gauges">
        <daq.Gauge label="From -10 to 35" min={-10} max={35} value={21.5} units="°C" showCurrentValue />
        <daq.Gauge label="Colour" min={50} max={150} value={120} color={VIOLET} />
        <daq.Gauge label="Ranges" value={7} color={{ ranges }} />
        <daq.Gauge label="Gradient" value={2} color={{ gradient: true, ranges }} />
        <daq.Gauge label="Logarithmic" logarithmic max={5} value={3200} digits={0} units="Pa" showCurrentValue />
        <daq.Gauge label="Own scale" max={24} value={3} scale={{ start: 0, interval: 3, labelInterval: 2 }} />
        <daq.Gauge label="Small" size={120} max={1} value={0.3} scale={{ custom: { 0: "E", 0.5: "½", 1: "F" } }} />
        <daq.Gauge label="No reading" size={120} max={50_000} showCurrentValue />
      </Shelf>

      <Shelf title="Knobs">
        <daq.Knob label="Up to 100" max={100} value={30} />
        <daq.Knob label="Ranges" value={3} color={{ ranges }} />
        <daq.Knob label="Gradient" value={7} color={{ gradient: true, ranges }} />
        <daq.Knob label="Own scale" max={18} value={7} digits={0} scale={{ interval: 3, labelInterval: 3 }} />
        <daq.Knob label="Large" size={160} value={3} color={VIOLET} textColor="var(--dash-accent)" />
        <daq.Knob label="Disabled" size={72} value={8} disabled />
      </Shelf>
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { value: throttle.value }, outputs: { speed: speed.value, report: report.children } },
      ({ value }) => ({ speed: value, report: `The throttle is at ${value ?? 0}.` }),
    ),
    callback(
      {
        inputs: { on: overdrive.on },
        state: { value: throttle.value },
        outputs: { max: throttle.max, value: throttle.value },
      },
      ({ on, value }) => (on ? { max: 20 } : { max: 10, value: Math.min(value ?? 0, 10) }),
    ),
  ],
});
