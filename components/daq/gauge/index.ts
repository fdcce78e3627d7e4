import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { METER_DEFAULTS, METER_KINDS, WARNING_KINDS } from "../panel/props.ts";
import { GaugeView } from "./gauge-view.tsx";

/** A dial whose needle points at a value. */
export const Gauge = defineComponent({
  name: "Gauge",
  view: GaugeView,
  main: "value",
  defaults: { ...METER_DEFAULTS, size: 208 },
  kinds: { ...METER_KINDS, ...WARNING_KINDS, size: "number" },
});
