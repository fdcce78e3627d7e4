import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { CONTROL_DEFAULTS, CONTROL_KINDS } from "../panel/props.ts";
import { PowerButtonView } from "./power-button-view.tsx";

/** A round button that lights up while it is on. */
export const PowerButton = defineComponent({
  name: "PowerButton",
  view: PowerButtonView,
  main: "on",
  defaults: { ...CONTROL_DEFAULTS, on: false, size: 48 },
  kinds: {
    ...CONTROL_KINDS,
    on: "boolean",
    color: "string",
    size: "number",
    onButtonStyle: "object",
    offButtonStyle: "object",
  },
  persisted: ["on"],
});
