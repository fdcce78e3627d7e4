import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { PANEL_KINDS, RANGE_KINDS } from "../panel/props.ts";
import { GraduatedBarView } from "./graduated-bar-view.tsx";

/** A row of blocks that light up to a value. */
export const GraduatedBar = defineComponent({
  name: "GraduatedBar",
  view: GraduatedBarView,
  main: "value",
  defaults: { labelPosition: "top", min: 0, max: 10, size: 250, step: 0.5, vertical: false, showCurrentValue: false },
  kinds: {
    ...PANEL_KINDS,
    ...RANGE_KINDS,
    size: "number",
    step: "number",
    vertical: "boolean",
    showCurrentValue: "boolean",
  },
});
