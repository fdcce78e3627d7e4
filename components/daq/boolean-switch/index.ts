import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { CONTROL_DEFAULTS, CONTROL_KINDS } from "../panel/props.ts";
import { BooleanSwitchView } from "./boolean-switch-view.tsx";

/** A switch that is on or off. */
export const BooleanSwitch = defineComponent({
  name: "BooleanSwitch",
  view: BooleanSwitchView,
  main: "on",
  defaults: { ...CONTROL_DEFAULTS, on: false, vertical: false, size: 48 },
  kinds: { ...CONTROL_KINDS, on: "boolean", color: "string", vertical: "boolean", size: "number" },
  persisted: ["on"],
});
