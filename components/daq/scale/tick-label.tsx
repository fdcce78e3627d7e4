import { round } from "./numbers.ts";
import type { Tick } from "./ticks.ts";

interface TickLabelProps {
  readonly tick: Tick;
  readonly x: number;
  readonly y: number;
}

export function TickLabel({ tick: { label, exponent, style }, x, y }: TickLabelProps) {
  if (!label) return null;
  return (
    <text x={round(x)} y={round(y)} dy="0.35em" style={style}>
      {label}
      {exponent && (
        <tspan dy="-0.55em" fontSize="72%">
          {exponent}
        </tspan>
      )}
    </text>
  );
}
