/** Props that several controls have, each with its kinds. */
import type { CSSProperties } from "react";

export interface StyleProps {
  /** CSS classes for its main element. Default: none. */
  className?: string;
  /** Inline styles for its main element. Default: none. */
  style?: CSSProperties;
}

export interface ControlProps extends StyleProps {
  /** Its name for screen readers, where no `<label>` gives it one. Default: none. */
  "aria-label"?: string;
}

export const CONTROL_KINDS = { className: "string", style: "object", "aria-label": "string" } as const;

export interface BlurProps {
  /** How often it has lost the focus. Default: `0`. */
  n_blur: number;
  /** When it last lost the focus, in milliseconds since 1970. Default: `-1`. */
  n_blur_timestamp: number;
}

/** Attributes that any HTML element takes, and the counts of clicks and blurs. */
export interface ElementProps extends ControlProps, BlurProps {
  /** How often it has been clicked. Default: `0`. */
  n_clicks: number;
  /** When it was last clicked, in milliseconds since 1970. Default: `-1`. */
  n_clicks_timestamp: number;
  /** A keyboard shortcut that activates or focuses it. Default: none. */
  accessKey?: string;
  /** Takes the focus when it appears. Default: none. */
  autoFocus?: boolean;
  /** The HTML attribute `contenteditable`. Default: none. */
  contentEditable?: boolean;
  /** The direction of its text. Default: none. */
  dir?: "ltr" | "rtl" | "auto";
  /** The user can neither use nor focus it. Default: none. */
  disabled?: boolean;
  /** Whether it can be dragged. Default: none. */
  draggable?: boolean;
  /** The id of the form that it belongs to. Default: none. */
  form?: string;
  /** Hides it. Default: none. */
  hidden?: boolean;
  /** The language of its text. Default: none. */
  lang?: string;
  /** Its name in a form's data. Default: none. */
  name?: string;
  /** Whether the browser checks its spelling. Default: none. */
  spellCheck?: boolean;
  /** Its place in the order of the Tab key. Default: none. */
  tabIndex?: number;
  /** Text that shows while the pointer rests on it. Default: none. */
  title?: string;
}

export const ELEMENT_DEFAULTS = { n_blur: 0, n_blur_timestamp: -1, n_clicks: 0, n_clicks_timestamp: -1 };

export const ELEMENT_KINDS = {
  ...CONTROL_KINDS,
  n_blur: "number",
  n_blur_timestamp: "number",
  n_clicks: "number",
  n_clicks_timestamp: "number",
  accessKey: "string",
  autoFocus: "boolean",
  contentEditable: "boolean",
  dir: "string",
  disabled: "boolean",
  draggable: "boolean",
  form: "string",
  hidden: "boolean",
  lang: "string",
  name: "string",
  spellCheck: "boolean",
  tabIndex: "number",
  title: "string",
} as const;
