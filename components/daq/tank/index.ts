import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { METER_DEFAULTS, METER_KINDS, WARNING_KINDS } from "../panel/props.ts";
import { TankView } from "./tank-view.tsx";

/** A tank that fills up to a value. */
export const Tank = defineComponent({
  name: "Tank",
  view: TankView,
  main: "value",
  defaults: { ...METER_DEFAULTS, height: 192, width: 112 },
  kinds: {
    ...METER_KINDS,
    ...WARNING_KINDS,
    height: "number",
    width: "number",
    size: "number",
    currentValueStyle: "object",
  },
});
