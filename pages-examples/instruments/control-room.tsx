import { setTimeout as sleep } from "node:timers/promises";
import { callback, daq, dashPage, dcc } from "tsdash";
import { BoilerPanel, instruments, PRESSURES, readings } from "./control-room/boilers.tsx";
import { advance, START, type Plant } from "./control-room/plant.ts";
import { GREEN, Shelf } from "./shelf.tsx";

const power = daq.PowerButton.id("power");
const stop = daq.StopButton.id("stop");
const setpoint = daq.Knob.id("setpoint");
const demand = daq.Slider.id("demand");
const clock = daq.LEDDisplay.id("clock");
// The page holds the plant's state, so a new call carries on where the last one was cut off.
const saved = dcc.Store.id<Plant>("plant");

const FRAME_MS = 100;

const frame = (plant: Plant) => ({ ...readings(plant), plant, clock: plant.time.toFixed(1).padStart(5) });

export default dashPage({
  layout: (
    <main>
      <h1>Control room</h1>
      <p>Switch the plant on. One callback simulates five boilers, and updates 50 instruments ten times a second.</p>
      <Shelf>
        <daq.PowerButton id={power} label="Plant" size={60} color={GREEN} />
        <daq.StopButton id={stop} label="All boilers" size={110} />
        <daq.LEDDisplay id={clock} label="Seconds run" size={32} />
        <daq.Knob id={setpoint} label="Pressure, bar" size={84} max={16} value={9} color={PRESSURES} showCurrentValue />
        <daq.Slider id={demand} label="Demand, %" labelPosition="top" size={200} value={55} />
      </Shelf>
      <div
        style={{ display: "grid", gridTemplateColumns: "repeat(auto-fit, minmax(200px, 1fr))", gap: 10, marginTop: 16 }}
      >
        {START.boilers.map((_, unit) => (
          <BoilerPanel key={unit} unit={unit} />
        ))}
      </div>
      <dcc.Store id={saved} data={START} />
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: { on: power.on, stops: stop.n_clicks, pressure: setpoint.value, demand: demand.value },
        state: { last: saved.data },
        outputs: { ...instruments, plant: saved.data, clock: clock.value, on: power.on },
      },
      // Any input supersedes the running call: the page drops its frames at once, and its signal ends the loop.
      async function* ({ on, pressure, demand, last }, { triggered, signal }) {
        if (triggered.includes("stops")) return { on: false };
        let plant = last ?? START;
        if (!on) return frame(plant);
        // Frames keep to the clock's tenths, so neither the work nor a new call shifts the beat.
        for (let due = Date.now() - (Date.now() % FRAME_MS); ;) {
          due = Math.max(due + FRAME_MS, Date.now());
          await sleep(Math.max(0, due - Date.now()), undefined, { signal });
          plant = advance(plant, { pressure: pressure ?? 0, demand: demand ?? 0 }, FRAME_MS / 1000);
          yield frame(plant);
        }
      },
    ),
  ],
});
