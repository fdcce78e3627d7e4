import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { CONTROL_DEFAULTS, CONTROL_KINDS } from "../panel/props.ts";
import { ToggleSwitchView } from "./toggle-switch-view.tsx";

/** A switch between two positions, each of which can have a label. */
export const ToggleSwitch = defineComponent({
  name: "ToggleSwitch",
  view: ToggleSwitchView,
  main: "value",
  defaults: { ...CONTROL_DEFAULTS, value: false, vertical: false, size: 48 },
  kinds: {
    ...CONTROL_KINDS,
    label: ["string", "object", "array"],
    value: "boolean",
    color: "string",
    vertical: "boolean",
    size: "number",
  },
  persisted: ["value"],
});
