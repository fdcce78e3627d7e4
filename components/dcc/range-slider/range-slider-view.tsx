"use client";
import type { ReactNode } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { handlesOf } from "../../controls/slider/handles.ts";
import { scaleOf } from "../../controls/slider/scale.ts";
import type { TrackProps } from "../../controls/slider/slider-props.ts";
import { SliderTrack } from "../../controls/slider/slider-track.tsx";

export interface RangeSliderProps extends TrackProps {
  /** Where its handles are, in rising order. Default: the lowest and the highest value. */
  value: readonly number[];
  /** Where its handles are during a drag too, whatever `updatemode` says. Default: the same as `value`. */
  drag_value: readonly number[];
  /** Lets a handle pass another. Default: `true`. */
  allowCross: boolean;
  /** A handle pushes the others ahead of it. They keep one step apart, or as far as this number says. Default: `false`. */
  pushable: boolean | number;
  /** How many ranges it has, which is one fewer than its handles. Default: as many as `value` has. */
  count?: number;
}

export function RangeSliderView({
  value,
  drag_value,
  count,
  setProps,
  ...props
}: ViewProps<RangeSliderProps>): ReactNode {
  return <SliderTrack {...props} values={handlesOf(scaleOf(props), value, count)} onChange={setProps} />;
}
