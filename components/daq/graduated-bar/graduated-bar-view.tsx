"use client";
import { memo, useMemo } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { Frame } from "../panel/frame.tsx";
import { meterAttributes } from "../panel/meter.tsx";
import type { PanelProps, RangeProps } from "../panel/props.ts";
import { variables } from "../panel/theme.ts";
import { useName } from "../panel/use-name.ts";
import { colorAt, plainColor } from "../scale/bands.ts";
import { formatReading, pixels, round } from "../scale/numbers.ts";
import { useScale } from "../scale/use-scale.ts";
import { blocksOf } from "./blocks.ts";

export interface GraduatedBarProps extends PanelProps, RangeProps {
  /** How far it is lit. Default: none. */
  value?: number;
  /** The length in pixels. Default: `250`. */
  size: number;
  /** Stands it upright. Default: `false`. */
  vertical: boolean;
  /** How much of the scale one block covers. Blocks that would be too thin to see are joined. Default: `0.5`. */
  step: number;
  /** Writes the value as a percentage of the scale. Default: `false`. */
  showCurrentValue: boolean;
}

const THICKNESS = 26;
const PADDING = 3;
const THINNEST_BLOCK = 4;

interface BlocksProps {
  readonly blocks: readonly { readonly from: number; readonly to: number; readonly color?: string }[];
  readonly lit: number;
  readonly length: number;
  readonly vertical: boolean;
}

const Blocks = memo(function Blocks({ blocks, lit, length, vertical }: BlocksProps) {
  const gap = Math.min(2, length / blocks.length / 4);
  return blocks.map(({ from, to, color }, index) => {
    const start = round(PADDING + (vertical ? 1 - to : from) * (length + gap));
    const [along, across] = [round(Math.max(0.5, (to - from) * (length + gap) - gap)), THICKNESS - 2 * PADDING];
    const box = vertical
      ? { x: PADDING, y: start, width: across, height: along }
      : { x: start, y: PADDING, width: along, height: across };
    return <rect key={index} {...box} rx={1} style={variables({ block: color })} data-lit={index < lit || undefined} />;
  });
});

export function GraduatedBarView(props: ViewProps<GraduatedBarProps>) {
  const { vertical, step } = props;
  const { name, frame } = useName(props, "Bar");
  const { scale, bands } = useScale(props);
  const reading = scale.read(props.value);
  const share = scale.span > 0 ? ((props.value ?? NaN) - scale.min) / scale.span : reading.position;
  const text = reading.state === "none" ? "—" : `${formatReading(100 * share, 0)}%`;
  const size = pixels(props.size, 16);
  const length = size - 2 * PADDING;
  const blocks = useMemo(
    () =>
      blocksOf(scale, step, Math.floor(length / THINNEST_BLOCK)).map(({ from, to }) => ({
        from,
        to,
        color: colorAt(bands, (from + to) / 2),
      })),
    [scale, bands, step, length],
  );
  const lit = blocks.filter(({ from, to }) => round((from + to) / 2, 6) <= reading.position).length;
  const [width, height] = vertical ? [THICKNESS, size] : [size, THICKNESS];

  return (
    <Frame ref={frame} of={props} color={plainColor(props.color)}>
      <div
        className="dash-daq-graduated-bar"
        data-vertical={vertical || undefined}
        {...name}
        {...meterAttributes(scale, reading, text)}
      >
        <svg width={width} height={height} viewBox={`0 0 ${width} ${height}`} aria-hidden>
          <Blocks blocks={blocks} lit={lit} length={length} vertical={vertical} />
        </svg>
        {props.showCurrentValue && <span className="dash-daq-value">{text}</span>}
      </div>
    </Frame>
  );
}
