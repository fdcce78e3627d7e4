"use client";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { Column } from "../column/column.tsx";
import type { MeterProps } from "../panel/props.ts";
import { pixels, round } from "../scale/numbers.ts";

export interface ThermometerProps extends MeterProps {
  /** The height of the scale in pixels. Default: `192`. */
  height: number;
  /** The width of the tube in pixels. Default: `20`. */
  width: number;
  /** Takes the place of `height`. Default: none. */
  size?: number;
}

export function ThermometerView(props: ViewProps<ThermometerProps>) {
  const width = pixels(props.width, 4);
  const height = pixels(props.size ?? props.height, 16);
  const across = (share: number) => round(width * share);
  const down = (share: number) => round(height + 4 + width * share);
  // A bulb with a radius of 0.9 widths meets the tube 0.75 widths above its centre.
  const glass = `M0 0A${across(0.5)} ${across(0.5)} 0 0 1 ${width} 0V${down(0)}A${across(0.9)} ${across(0.9)} 0 1 1 0 ${down(0)}Z`;
  const overhang = { top: across(0.5), bottom: 4 + across(1.65), side: across(0.4) };
  return (
    <Column of={props} kind="Thermometer" width={width} height={height} overhang={overhang}>
      {(level) => (
        <>
          <path className="dash-daq-vessel" d={glass} />
          <rect
            className="dash-daq-fill"
            x={across(0.22)}
            y={level}
            width={across(0.56)}
            height={round(down(0.75) - level)}
          />
          <circle className="dash-daq-fill" cx={across(0.5)} cy={down(0.75)} r={across(0.68)} />
          <rect className="dash-daq-glint" x={across(0.3)} width={across(0.12)} height={down(0)} rx={across(0.06)} />
          <circle className="dash-daq-glint" cx={across(0.27)} cy={down(0.52)} r={across(0.2)} />
          <path className="dash-daq-wall" d={glass} />
        </>
      )}
    </Column>
  );
}
