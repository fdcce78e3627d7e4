import { defineComponent, oneOf } from "../../../dash-runtime/client/index.ts";
import { CONTROL_KINDS } from "../../controls/control-props.ts";
import type { Demanding } from "../../controls/demanding.ts";
import { TEXT_KINDS } from "../../controls/text-props.ts";
import { InputView, type InputProps } from "./input-view.tsx";
import { suitsInput } from "./suits-input.ts";

const component = defineComponent({
  name: "Input",
  view: InputView,
  main: "value",
  persisted: ["value"],
  secretWhen: { type: "password" },
  defaults: {
    type: "text",
    inputMode: "verbatim",
    debounce: false,
    step: "any",
    autoComplete: "off",
    n_blur: 0,
    n_blur_timestamp: -1,
    n_submit: 0,
    n_submit_timestamp: -1,
  },
  kinds: {
    ...CONTROL_KINDS,
    ...TEXT_KINDS,
    value: ["string", "number"],
    type: "string",
    debounce: ["boolean", "number"],
    n_submit: "number",
    n_submit_timestamp: "number",
    n_blur: "number",
    n_blur_timestamp: "number",
    inputMode: "string",
    autoComplete: "string",
    autoFocus: "boolean",
    disabled: "boolean",
    list: "string",
    multiple: "boolean",
    spellCheck: "boolean",
    name: "string",
    min: ["number", "string"],
    max: ["number", "string"],
    step: ["number", "string"],
    pattern: "string",
    size: "number",
    selectionStart: "number",
    selectionEnd: "number",
    selectionDirection: oneOf("forward", "backward", "none"),
  },
  accepts: (prop, value, props) => prop !== "value" || suitsInput(value, props),
});

type Numeric = "number" | "range";

/** A field for one line of text, or for a number. */
export const Input = component as Demanding<
  typeof component,
  [number, { type: Numeric }] | [string, { type?: Exclude<InputProps["type"], Numeric> }]
>;
