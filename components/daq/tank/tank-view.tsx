"use client";
import { useId, type CSSProperties } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { Column } from "../column/column.tsx";
import type { MeterProps, WarningProps } from "../panel/props.ts";
import { pixels, round } from "../scale/numbers.ts";

export interface TankProps extends MeterProps, WarningProps {
  /** The height of the scale in pixels. Default: `192`. */
  height: number;
  /** The width of the tank in pixels, without its scale. Default: `112`. */
  width: number;
  /** Takes the place of `height`. Default: none. */
  size?: number;
  /** Styles for the written value. Default: none. */
  currentValueStyle?: CSSProperties;
}

/** Light and shade across the tank, as offset, colour and opacity, which make it look round. */
const SHADING = [
  [0, "black", 0.14],
  [0.1, "black", 0],
  [0.1, "white", 0],
  [0.24, "white", 0.24],
  [0.55, "white", 0],
  [0.55, "black", 0],
  [1, "black", 0.2],
] as const;

export function TankView(props: ViewProps<TankProps>) {
  const shading = useId();
  const width = pixels(props.width, 8);
  const height = pixels(props.size ?? props.height, 16);
  const dome = round(Math.min(width / 8, height / 10));
  const [half, foot] = [round(width / 2), round(dome / 2)];
  const shell = `M0 0A${half} ${dome} 0 0 1 ${width} 0V${height}H0Z`;
  return (
    <Column of={props} kind="Tank" width={width} height={height} overhang={{ top: dome, bottom: foot + 1, side: 3 }}>
      {(level) => (
        <>
          <linearGradient id={shading}>
            {SHADING.map(([offset, color, opacity], index) => (
              <stop key={index} offset={offset} stopColor={color} stopOpacity={opacity} />
            ))}
          </linearGradient>
          <path className="dash-daq-vessel" d={shell} />
          <path className="dash-daq-tank-steel" d={`M0 0A${half} ${dome} 0 0 1 ${width} 0Z`} />
          <rect className="dash-daq-fill" y={level} width={width} height={round(height - level)} />
          <rect className="dash-daq-glint" y={level} width={width} height={round(Math.min(3, height - level))} />
          <path d={shell} fill={`url(#${shading})`} />
          <path className="dash-daq-wall" d={shell} />
          <rect className="dash-daq-tank-steel" x={-2} y={height} width={width + 4} height={foot} rx={1.5} />
        </>
      )}
    </Column>
  );
}
