import type { CSSProperties } from "react";
import { scaleOf } from "../../controls/slider/scale.ts";
import type { ControlProps, LabelPosition, RangeProps } from "../panel/props.ts";
import { createScale } from "../scale/scale.ts";
import type { Mark } from "../scale/ticks.ts";

/** A label that points at a place on the slider. */
export type Flag =
  | string
  | {
      readonly label?: string;
      /** Adds the value of that place. */
      readonly showCurrentValue?: boolean;
      /** A CSS colour for its outline and pointer. */
      readonly color?: string;
      readonly style?: CSSProperties;
    };

export interface SliderProps extends ControlProps, RangeProps {
  /** Where its handle is. Without one it stands at `min`. Default: none. */
  value?: number;
  /** The high end of the scale. Default: `100`. */
  max: number;
  /** The distance between its values. Without one it is 1, or finer on a short scale. Default: none. */
  step?: number;
  /** Labels by their place on the scale, in place of the usual ticks. Each is a text or `{ label, style }`. Default: none. */
  marks?: Readonly<Record<number | string, Mark>>;
  /** Places to aim for. Each is a text or `{ label, showCurrentValue, color, style }`. Default: none. */
  targets?: Readonly<Record<number | string, Flag>>;
  /** A label that moves with the handle: a text or `{ label, showCurrentValue, color, style }`. Default: none. */
  handleLabel?: Flag;
  /** Draws a dot at each step. Default: `false`. */
  dots: boolean;
  /** Fills the track up to the handle. Default: `true`. */
  included: boolean;
  /** Stands it upright. Default: `false`. */
  vertical: boolean;
  /** The length in pixels. Default: `265`. */
  size: number;
  /** Makes it as long as its parent, in place of `size`. Default: `false`. */
  fullSize: boolean;
  /** Whether `value` changes when the handle is let go, or all through a drag. Default: `"mouseup"`. */
  updatemode: "mouseup" | "drag";
  /** Where the label stands. Default: `"bottom"`. */
  labelPosition: LabelPosition;
}

/** The values that the handle can take, which are those of a `dcc.Slider` with the same scale. */
export function stepsOf(props: Pick<SliderProps, "min" | "max" | "step" | "marks">) {
  const { min, max } = createScale(props);
  const marks = Object.fromEntries(Object.keys(props.marks ?? {}).map((point) => [point, ""]));
  return scaleOf({ min, max, step: props.step, marks });
}
