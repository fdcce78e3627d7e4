import { setTimeout as sleep } from "node:timers/promises";
import { callback, dashPage, html } from "tsdash";

const start = html.Button.id("start");
const cancel = html.Button.id("cancel");
const bar = html.Progress.id("bar");
const status = html.P.id("status");

const STEPS = 40;

export default dashPage({
  layout: (
    <main>
      <h1>A long job</h1>
      <html.Button id={start}>Start</html.Button>{" "}
      <html.Button id={cancel} disabled>
        Cancel
      </html.Button>
      <p>
        <html.Progress id={bar} aria-label="Progress" max={STEPS} value={0} style={{ width: "100%" }} />
      </p>
      <html.P id={status} role="status">
        Not started.
      </html.P>
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: { start: start.n_clicks, cancel: cancel.n_clicks },
        outputs: { done: bar.value, status: status.children },
        preventInitialCall: true,
        running: [
          [start.disabled, true, false],
          [cancel.disabled, false, true],
        ],
      },
      // Each yield updates the page. Cancel is an input too, so it supersedes the running job and aborts its signal.
      async function* (_, { triggered, signal }) {
        if (triggered.includes("cancel")) return { status: "Cancelled." };
        for (let done = 0; done < STEPS; done++) {
          yield { done, status: `Step ${done + 1} of ${STEPS}…` };
          await sleep(100, undefined, { signal });
        }
        return { done: STEPS, status: "Finished." };
      },
    ),
  ],
});
