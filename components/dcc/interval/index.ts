import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { IntervalView } from "./interval-view.ts";

/** Counts up on a timer, to run callbacks again and again. A tick waits for a callback that is still busy. */
export const Interval = defineComponent({
  name: "Interval",
  view: IntervalView,
  defaults: { interval: 1000, disabled: false, n_intervals: 0, max_intervals: -1 },
  kinds: { interval: "number", disabled: "boolean", n_intervals: "number", max_intervals: "number" },
  ticks: ["n_intervals"],
});
