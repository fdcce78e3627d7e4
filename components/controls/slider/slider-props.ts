import type { CSSProperties, ReactNode } from "react";
import { oneOf } from "../../../dash-runtime/client/index.ts";
import { CONTROL_KINDS, type ControlProps } from "../control-props.ts";

export type Marks = Readonly<
  Record<number, string | number | { readonly label: ReactNode; readonly style?: CSSProperties }>
>;

export interface SliderTooltip {
  /** Shows it all the time, and not only while a handle is pointed at, dragged or focused. */
  readonly always_visible?: boolean;
  /** Where it stands from its handle. */
  readonly placement?: "top" | "bottom" | "left" | "right" | "topLeft" | "topRight" | "bottomLeft" | "bottomRight";
  /** Its text, in which `{value}` stands for the value. */
  readonly template?: string;
  /** Turns the value into what is shown. It must be exported by a `"use client"` module. */
  readonly transform?: (value: number) => string | number;
  /** Its inline styles. */
  readonly style?: CSSProperties;
}

/** What Slider and RangeSlider both take. */
export interface TrackProps extends ControlProps {
  /** The lowest value. Default: the lowest mark, or else `0`. */
  min?: number;
  /** The highest value. Default: the highest mark, or else `100`. */
  max?: number;
  /** The distance between values, counted from `min`. With `null`, only the marks are values. Default: `1`, or a finer one for a short or fractional range. */
  step?: number | null;
  /** Labels along the track, by value: text, or `{ label, style }`. `null` is none. Default: round numbers that suit the range. */
  marks?: Marks | null;
  /** The user can neither move nor focus it. Default: `false`. */
  disabled: boolean;
  /** Draws a dot at every step, if there are at most 200. Default: `false`. */
  dots: boolean;
  /** Colours the part of the track that the value covers. Default: `true`. */
  included: boolean;
  /** Puts `max` at the left, or at the bottom. Default: `false`. */
  reverse: boolean;
  /** Shows the value at its handle: `{ always_visible, placement, template, transform, style }`. Default: none. */
  tooltip?: SliderTooltip;
  /** Whether `value` changes when a handle is let go, or all through a drag. Default: `"mouseup"`. */
  updatemode: "mouseup" | "drag";
  /** Stands it upright. Default: `false`. */
  vertical: boolean;
  /** Its height in pixels when it is `vertical`. Default: `400`. */
  verticalHeight: number;
  /** Shows a field in which the value can be typed. Default: `true`. */
  allow_direct_input: boolean;
}

export const TRACK_DEFAULTS = {
  disabled: false,
  dots: false,
  included: true,
  reverse: false,
  updatemode: "mouseup",
  vertical: false,
  verticalHeight: 400,
  allow_direct_input: true,
} as const;

export const TRACK_KINDS = {
  ...CONTROL_KINDS,
  min: "number",
  max: "number",
  step: ["number", "null"],
  marks: ["object", "null"],
  disabled: "boolean",
  dots: "boolean",
  included: "boolean",
  reverse: "boolean",
  tooltip: "object",
  updatemode: /* @__PURE__ */ oneOf("mouseup", "drag"),
  vertical: "boolean",
  verticalHeight: "number",
  allow_direct_input: "boolean",
} as const;
