import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { PANEL_KINDS } from "../panel/props.ts";
import { LEDDisplayView } from "./led-display-view.tsx";

/** A seven-segment display, with minus signs, points and colons. */
export const LEDDisplay = defineComponent({
  name: "LEDDisplay",
  view: LEDDisplayView,
  main: "value",
  defaults: { labelPosition: "top", size: 42 },
  kinds: { ...PANEL_KINDS, value: ["number", "string"], color: "string", backgroundColor: "string", size: "number" },
});
