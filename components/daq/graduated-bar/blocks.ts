import type { Scale } from "../scale/scale.ts";

/** The stretch of the scale that each block covers. Where more than `most` would be needed, several steps share a block. */
export function blocksOf({ span }: Scale, step: number, most: number): { from: number; to: number }[] {
  const steps = span / step;
  const count =
    steps > 0 && steps < 1e9 ? Math.max(1, steps / Math.max(1, Math.ceil(steps / most))) : Math.min(most, 20);
  return Array.from({ length: Math.ceil(count - 1e-6) }, (_, index) => ({
    from: index / count,
    to: Math.min(1, (index + 1) / count),
  }));
}
