import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { PANEL_KINDS } from "../panel/props.ts";
import { JoystickView } from "./joystick-view.tsx";

/** A stick that is pushed in any direction, and springs back. The arrow keys push it too. */
export const Joystick = defineComponent({
  name: "Joystick",
  view: JoystickView,
  defaults: { labelPosition: "top", angle: 0, force: 0, size: 100 },
  kinds: { ...PANEL_KINDS, angle: "number", force: "number", size: "number" },
});
