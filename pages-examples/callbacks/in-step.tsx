import { callback, dashPage, dcc } from "tsdash";

const celsius = dcc.Input.id<number>("celsius");
const fahrenheit = dcc.Input.id<number>("fahrenheit");

const round = (degrees: number) => Math.round(degrees * 100) / 100;

export default dashPage({
  layout: (
    <main>
      <h1>Two controls in step</h1>
      <p>
        <label>
          <dcc.Input id={celsius} type="number" value={20} /> °C
        </label>
      </p>
      <p>
        <label>
          <dcc.Input id={fahrenheit} type="number" /> °F
        </label>
      </p>
    </main>
  ),
  callbacks: [
    // One callback reads and writes both props. Its own writes do not run it again.
    callback(
      { inputs: { c: celsius.value, f: fahrenheit.value }, outputs: { c: celsius.value, f: fahrenheit.value } },
      ({ c, f }, ctx) => {
        if (ctx.triggered.includes("f")) return { c: f === null ? null : round((f - 32) / 1.8) };
        return { f: c === null ? null : round(c * 1.8 + 32) };
      },
    ),
  ],
});
