import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { METER_DEFAULTS, METER_KINDS } from "../panel/props.ts";
import { ThermometerView } from "./thermometer-view.tsx";

/** A thermometer whose column rises to a value. */
export const Thermometer = defineComponent({
  name: "Thermometer",
  view: ThermometerView,
  main: "value",
  defaults: { ...METER_DEFAULTS, height: 192, width: 20 },
  kinds: { ...METER_KINDS, height: "number", width: "number", size: "number" },
});
