/** The props that several instruments have, with their kinds and defaults. */
import type { CSSProperties } from "react";
import { oneOf } from "../../../dash-runtime/client/index.ts";
import type { ScaleColor } from "../scale/bands.ts";
import type { ScaleOptions } from "../scale/ticks.ts";
import type { Theme } from "./theme.ts";

export type Label = string | { readonly label?: string; readonly style?: CSSProperties };
export type LabelPosition = "top" | "bottom" | "left" | "right";

export const labelText = (label: Label | undefined) => (typeof label === "object" ? label.label : label);

export const nameOf = (props: Pick<PanelProps, "label" | "aria-label">) =>
  props["aria-label"] || labelText(props.label) || undefined;

export interface PanelProps {
  /** The caption, which also names the instrument: a text, or `{ label, style }`. Default: none. */
  label?: Label;
  /** Where the label stands. Default: `"top"`. */
  labelPosition: LabelPosition;
  /** The name for screen readers, in place of the label. Default: none. */
  "aria-label"?: string;
  /** Colours for this instrument alone: `{ dark, primary, secondary, detail }`. Default: none. */
  theme?: Theme;
  /** A class for the element around the instrument and its label. Default: none. */
  className?: string;
  /** Styles for the element around the instrument and its label. Default: none. */
  style?: CSSProperties;
}

export const PANEL_KINDS = {
  label: ["string", "object"],
  labelPosition: oneOf("top", "bottom", "left", "right"),
  "aria-label": "string",
  theme: "object",
  className: "string",
  style: "object",
} as const;

export interface ControlProps extends PanelProps {
  /** The user cannot change it. Default: `false`. */
  disabled: boolean;
}

export const CONTROL_KINDS = { ...PANEL_KINDS, disabled: "boolean" } as const;
export const CONTROL_DEFAULTS = { labelPosition: "top", disabled: false } as const;

export interface RangeProps {
  /** The low end of the scale. Default: `0`. */
  min: number;
  /** The high end of the scale. Default: `10`. */
  max: number;
  /** A CSS colour, or `{ ranges, gradient, default }` for colours along the scale. Default: none. */
  color?: ScaleColor;
}

export const RANGE_KINDS = { value: "number", min: "number", max: "number", color: ["string", "object"] } as const;

export interface MeterProps extends PanelProps, RangeProps {
  /** What was measured. Without it, or with `NaN`, the instrument shows that it has no reading. Default: none. */
  value?: number;
  /** Makes the scale logarithmic: `min`, `max`, `scale` and colour ranges are then exponents. Default: `false`. */
  logarithmic: boolean;
  /** The base of a logarithmic scale. Default: `10`. */
  base: number;
  /** The ticks and their labels: `{ start, interval, labelInterval, custom }`. Default: none. */
  scale?: ScaleOptions;
  /** Writes the value out in figures. Default: `false`. */
  showCurrentValue: boolean;
  /** The decimals of the written value. Default: `1`. */
  digits: number;
  /** What the value is measured in. Default: none. */
  units?: string;
}

export const METER_KINDS = {
  ...PANEL_KINDS,
  ...RANGE_KINDS,
  logarithmic: "boolean",
  base: "number",
  scale: "object",
  showCurrentValue: "boolean",
  digits: "number",
  units: "string",
} as const;

export const METER_DEFAULTS = {
  labelPosition: "top",
  min: 0,
  max: 10,
  logarithmic: false,
  base: 10,
  showCurrentValue: false,
  digits: 1,
} as const;

export interface WarningProps {
  /** A warning shown while the value is above the scale. Default: none. */
  exceedMessage?: string;
  /** A warning shown while the value is below the scale. Default: none. */
  lagingMessage?: string;
  /** The CSS colour of the scale's labels and the written value. Default: none. */
  textColor?: string;
}

export const WARNING_KINDS = { exceedMessage: "string", lagingMessage: "string", textColor: "string" } as const;
