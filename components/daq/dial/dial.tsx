/** The round scale of a Gauge and a Knob. */
import { memo } from "react";
import { overlapping, type Band } from "../scale/bands.ts";
import { round } from "../scale/numbers.ts";
import { TickLabel } from "../scale/tick-label.tsx";
import { labelWidth, type Tick } from "../scale/ticks.ts";
import { arc, coordinates, direction } from "./geometry.ts";

interface TicksProps {
  readonly ticks: readonly Tick[];
  readonly radius: number;
  /** Of a major tick. Negative puts ticks and labels inside the radius. */
  readonly length: number;
  readonly fontSize: number;
}

export const DialTicks = memo(function DialTicks({ ticks, radius, length, fontSize }: TicksProps) {
  const lines = (major: boolean) =>
    ticks
      .filter((tick) => tick.major === major)
      .map(
        ({ position }) =>
          `M${coordinates(position, radius)}L${coordinates(position, radius + length * (major ? 1 : 0.55))}`,
      )
      .join("");
  const weight = Math.max(1, fontSize / 13);
  return (
    <g className="dash-daq-ticks" fontSize={round(fontSize)} textAnchor="middle">
      <path d={lines(false)} strokeWidth={round(weight)} />
      <path d={lines(true)} strokeWidth={round(weight * 1.5)} data-major />
      {ticks.map((tick, index) => {
        // A label keeps the same gap from its tick, however wide it is.
        const { x, y } = direction(tick.position);
        const side = Math.sign(length);
        const distance = radius + length + side * fontSize * 0.75;
        const shift = side * x * fontSize * Math.max(0, labelWidth(tick) / 2 - 0.4);
        return <TickLabel key={index} tick={tick} x={x * distance + shift} y={y * distance} />;
      })}
    </g>
  );
});

interface TrackProps {
  readonly bands: readonly Band[];
  readonly radius: number;
  readonly width: number;
}

const Bands = memo(function Bands({ bands, radius }: Omit<TrackProps, "width">) {
  return overlapping(bands).map(({ from, to, color }, index) => (
    <path key={index} className="dash-daq-band" d={arc(from, to, radius)} style={{ stroke: color }} />
  ));
});

/** Shows the bands if there are any, and otherwise fills up to the position. */
export function DialTrack({ bands, radius, width, position }: TrackProps & { readonly position: number }) {
  return (
    <g className="dash-daq-track" strokeWidth={round(width)}>
      <path d={arc(0, 1, radius)} />
      <Bands bands={bands} radius={radius} />
      {bands.length === 0 && position > 0 && <path className="dash-daq-fill" d={arc(0, position, radius)} />}
    </g>
  );
}
