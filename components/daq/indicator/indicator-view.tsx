"use client";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { Frame } from "../panel/frame.tsx";
import { nameOf, type PanelProps } from "../panel/props.ts";
import { pixels } from "../scale/numbers.ts";

export interface IndicatorProps extends PanelProps {
  /** Whether the lamp is lit. Default: `false`. */
  value: boolean;
  /** The CSS colour of its light. Default: none. */
  color?: string;
  /** The diameter of a round lamp in pixels. Default: `15`. */
  size: number;
  /** Makes it a rectangle this many pixels wide. Default: none. */
  width?: number;
  /** Makes it a rectangle this many pixels high. Default: none. */
  height?: number;
}

export function IndicatorView(props: ViewProps<IndicatorProps>) {
  const { id, value, size, width, height } = props;
  return (
    <Frame of={props} color={props.color}>
      <div
        id={id}
        className="dash-daq-indicator"
        style={{ width: pixels(width ?? size, 2), height: pixels(height ?? size, 2) }}
        role="img"
        aria-label={`${nameOf(props) ?? "Indicator"}: ${value ? "on" : "off"}`}
        data-state={value ? "on" : "off"}
        data-shape={(width ?? height) === undefined ? "round" : "rectangle"}
      />
    </Frame>
  );
}
