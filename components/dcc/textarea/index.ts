import { defineComponent, oneOf } from "../../../dash-runtime/client/index.ts";
import { ELEMENT_DEFAULTS, ELEMENT_KINDS } from "../../controls/control-props.ts";
import { TEXT_KINDS } from "../../controls/text-props.ts";
import { TextareaView } from "./textarea-view.tsx";

/** A field for several lines of text. */
export const Textarea = defineComponent({
  name: "Textarea",
  view: TextareaView,
  main: "value",
  persisted: ["value"],
  defaults: ELEMENT_DEFAULTS,
  kinds: {
    ...ELEMENT_KINDS,
    ...TEXT_KINDS,
    value: "string",
    cols: "number",
    rows: "number",
    wrap: oneOf("soft", "hard", "off"),
    contextMenu: "string",
  },
  accepts: (prop, value, { maxLength = Infinity }) =>
    prop !== "value" || typeof value !== "string" || value.length <= maxLength,
});
