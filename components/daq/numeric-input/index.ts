import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { isInBounds } from "../number-field/notation.ts";
import { CONTROL_DEFAULTS, CONTROL_KINDS } from "../panel/props.ts";
import { NumericInputView } from "./numeric-input-view.tsx";

/** A field for a number in a range, with buttons that step it. */
export const NumericInput = defineComponent({
  name: "NumericInput",
  view: NumericInputView,
  main: "value",
  defaults: { ...CONTROL_DEFAULTS, min: 0, max: 10 },
  kinds: { ...CONTROL_KINDS, value: "number", min: "number", max: "number", size: "number" },
  persisted: ["value"],
  accepts: isInBounds,
});
