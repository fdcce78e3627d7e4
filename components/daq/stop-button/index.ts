import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { CONTROL_DEFAULTS, CONTROL_KINDS } from "../panel/props.ts";
import { StopButtonView } from "./stop-button-view.tsx";

/** An emergency stop, which counts its presses. */
export const StopButton = defineComponent({
  name: "StopButton",
  view: StopButtonView,
  defaults: { ...CONTROL_DEFAULTS, n_clicks: 0, buttonText: "Stop", size: 92 },
  kinds: { ...CONTROL_KINDS, n_clicks: "number", buttonText: "string", children: "layout", size: "number" },
});
