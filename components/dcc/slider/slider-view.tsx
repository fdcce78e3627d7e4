"use client";
import type { ReactNode } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import type { TrackProps } from "../../controls/slider/slider-props.ts";
import { SliderTrack } from "../../controls/slider/slider-track.tsx";

export interface SliderProps extends TrackProps {
  /** Where its handle is. Default: the lowest value. */
  value: number;
  /** Where its handle is during a drag too, whatever `updatemode` says. Default: the same as `value`. */
  drag_value: number;
}

export function SliderView({ value, drag_value, setProps, ...props }: ViewProps<SliderProps>): ReactNode {
  return (
    <SliderTrack
      {...props}
      values={[value]}
      allowCross
      pushable={false}
      onChange={({ value, drag_value }) => setProps({ value: value?.[0], drag_value: drag_value[0] })}
    />
  );
}
