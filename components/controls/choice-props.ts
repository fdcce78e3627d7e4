import type { CSSProperties } from "react";
import { CONTROL_KINDS, type ControlProps } from "./control-props.ts";
import type { Options } from "./options.ts";

/** What RadioItems and Checklist both take. */
export interface ChoiceProps extends ControlProps {
  /** A list of values, a list of `{ label, value, disabled, title }`, or a record from value to label. Default: `[]`. */
  options: Options;
  /** Puts the options side by side. Default: `false`. */
  inline: boolean;
  /** Inline styles for each `<input>`. Default: none. */
  inputStyle?: CSSProperties;
  /** CSS classes for each `<input>`. Default: none. */
  inputClassName?: string;
  /** Inline styles for each `<label>`. Default: none. */
  labelStyle?: CSSProperties;
  /** CSS classes for each `<label>`. Default: none. */
  labelClassName?: string;
}

export const CHOICE_KINDS = {
  ...CONTROL_KINDS,
  options: ["array", "object"],
  inline: "boolean",
  inputStyle: "object",
  inputClassName: "string",
  labelStyle: "object",
  labelClassName: "string",
} as const;
