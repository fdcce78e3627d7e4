import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { isInBounds } from "../number-field/notation.ts";
import { CONTROL_DEFAULTS, CONTROL_KINDS } from "../panel/props.ts";
import { PrecisionInputView } from "./precision-input-view.tsx";

/** A field in scientific notation, which rounds what is entered to a number of significant digits. */
export const PrecisionInput = defineComponent({
  name: "PrecisionInput",
  view: PrecisionInputView,
  main: "value",
  defaults: { ...CONTROL_DEFAULTS, min: 0, max: Number.MAX_SAFE_INTEGER, precision: 2 },
  kinds: { ...CONTROL_KINDS, value: "number", min: "number", max: "number", precision: "number", size: "number" },
  persisted: ["value"],
  accepts: isInBounds,
});
