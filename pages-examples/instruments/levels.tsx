import { callback, daq, dashPage, dcc } from "tsdash";
import { AMBER, GREEN, RED, Shelf, VIOLET } from "./shelf.tsx";

const level = dcc.Slider.id("level");
const tank = daq.Tank.id("tank");
const thermometer = daq.Thermometer.id("thermometer");
const bar = daq.GraduatedBar.id("bar");

const ranges = { [GREEN]: [0, 4], [AMBER]: [4, 7], [RED]: [7, 10] };

export default dashPage({
  layout: (
    <main>
      <h1>Tanks, thermometers and bars</h1>
      <dcc.Slider id={level} aria-label="Level" min={-1} max={11} step={0.5} value={5} style={{ marginBottom: 16 }} />
      <Shelf>
        <daq.Tank id={tank} label="Tank" showCurrentValue units="m³" exceedMessage="Overflow" lagingMessage="Run dry" />
        <daq.Thermometer id={thermometer} label="Thermometer" showCurrentValue units="°C" />
        <daq.GraduatedBar id={bar} label="Bar" vertical showCurrentValue />
      </Shelf>

      <Shelf title="Tanks">
        <daq.Tank label="Small" labelPosition="bottom" size={100} width={60} value={6} color={VIOLET} />
        <daq.Tank label="Own marks" value={3} scale={{ interval: 2, labelInterval: 2, custom: { 5: "Refill" } }} />
        <daq.Tank label="Powers of 3" logarithmic base={3} value={300} width={80} />
      </Shelf>

      <Shelf title="Thermometers">
        <daq.Thermometer label="Fever" min={95} max={105} value={98.6} units="°F" showCurrentValue color={RED} />
        <daq.Thermometer
          label="Outside"
          min={-10}
          max={35}
          value={24}
          color={{ gradient: true, ranges: { dodgerblue: [-10, 5], [AMBER]: [5, 25], [RED]: [25, 35] } }}
        />
        <daq.Thermometer label="Own marks" value={4} scale={{ interval: 2, custom: { 2: "Ideal", 6: "Forecast" } }} />
        <daq.Thermometer label="Small" labelPosition="bottom" size={100} width={12} value={5} />
      </Shelf>

      <Shelf title="Graduated bars">
        <daq.GraduatedBar label="Short" size={160} value={7} />
        <daq.GraduatedBar label="Up to 100" max={100} value={38} showCurrentValue />
        <daq.GraduatedBar label="In steps of 10" max={100} step={10} value={50} color={VIOLET} />
        <daq.GraduatedBar label="Ranges" value={8} color={{ ranges }} showCurrentValue />
        <daq.GraduatedBar label="Gradient" value={10} color={{ gradient: true, ranges }} showCurrentValue />
      </Shelf>
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { level: level.value }, outputs: { tank: tank.value, thermometer: thermometer.value, bar: bar.value } },
      ({ level }) => ({ tank: level, thermometer: level, bar: level }),
    ),
  ],
});
