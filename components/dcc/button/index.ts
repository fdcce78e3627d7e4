import { defineComponent, oneOf } from "../../../dash-runtime/client/index.ts";
import { ELEMENT_DEFAULTS, ELEMENT_KINDS } from "../../controls/control-props.ts";
import { ButtonView } from "./button-view.tsx";

/** A button that counts its clicks. Unlike `html.Button`, it submits no form unless its `type` says so. */
export const Button = defineComponent({
  name: "Button",
  view: ButtonView,
  // It takes `persistence`, but remembers only what `persisted_props` names.
  persisted: [] as "n_clicks"[],
  defaults: { ...ELEMENT_DEFAULTS, type: "button" },
  kinds: {
    ...ELEMENT_KINDS,
    children: "layout",
    type: oneOf("button", "submit", "reset"),
    formAction: "string",
    formEncType: "string",
    formMethod: "string",
    formNoValidate: "boolean",
    formTarget: "string",
    value: ["string", "number"],
    role: "string",
  },
});
