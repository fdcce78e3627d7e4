import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { CONTROL_DEFAULTS, CONTROL_KINDS, RANGE_KINDS } from "../panel/props.ts";
import { isOnScale } from "../scale/scale.ts";
import { KnobView } from "./knob-view.tsx";

/** A knob that is turned to a value. */
export const Knob = defineComponent({
  name: "Knob",
  view: KnobView,
  main: "value",
  defaults: { ...CONTROL_DEFAULTS, min: 0, max: 10, size: 114, showCurrentValue: false },
  kinds: {
    ...CONTROL_KINDS,
    ...RANGE_KINDS,
    size: "number",
    scale: "object",
    showCurrentValue: "boolean",
    digits: "number",
    textColor: "string",
  },
  persisted: ["value"],
  accepts: isOnScale,
});
