/** The colours along a scale. */
import { round } from "./numbers.ts";
import type { Scale } from "./scale.ts";

export interface ColorRanges {
  /** The colour where no range applies. Default: the theme's. */
  readonly default?: string;
  /** Blends each range into the next. Default: `false`. */
  readonly gradient?: boolean;
  /** For each CSS colour, the `[from, to]` that it covers, in the units of `min` and `max`. Default: none. */
  readonly ranges?: Readonly<Record<string, readonly number[]>>;
}

export type ScaleColor = string | ColorRanges;

/** A stretch of one colour, between two positions. */
export interface Band {
  readonly from: number;
  readonly to: number;
  readonly color: string;
}

/** SVG has no gradient that follows an arc, so a gradient is cut into this many bands. */
const SLICES = 60;

export const plainColor = (color: ScaleColor | undefined) => (typeof color === "object" ? color.default : color);

function rangesOf(scale: Scale, { ranges = {} }: ColorRanges): Band[] {
  return Object.entries(ranges)
    .flatMap(([color, [one = NaN, other = NaN]]) => {
      const [from, to] = [scale.positionOf(Math.min(one, other)), scale.positionOf(Math.max(one, other))];
      return from < to ? [{ from, to, color }] : [];
    })
    .sort((one, other) => one.from - other.from);
}

/** Each range is pure at its middle. */
function blend(ranges: readonly Band[]): Band[] {
  const stops = ranges.map(({ from, to, color }) => ({ at: (from + to) / 2, color })).sort((a, b) => a.at - b.at);
  const start = Math.min(...ranges.map(({ from }) => from));
  const width = (Math.max(...ranges.map(({ to }) => to)) - start) / SLICES;
  return Array.from({ length: SLICES }, (_, index) => {
    const middle = start + (index + 0.5) * width;
    const before = stops.findLast(({ at }) => at <= middle);
    const after = stops.find(({ at }) => at > middle);
    const color =
      before && after
        ? `color-mix(in oklab, ${before.color}, ${after.color} ${round((100 * (middle - before.at)) / (after.at - before.at), 0)}%)`
        : ((before ?? after)?.color ?? "");
    return { from: round(start + index * width, 6), to: round(start + (index + 1) * width, 6), color };
  });
}

/** In the order to paint them. A plain colour has none. */
export function bandsOf(scale: Scale, color: ScaleColor | undefined): Band[] {
  if (typeof color !== "object") return [];
  const ranges = rangesOf(scale, color);
  if (ranges.length === 0) return [];
  const gaps = color.default ? [{ from: 0, to: 1, color: color.default }] : [];
  return [...gaps, ...(color.gradient && ranges.length > 1 ? blend(ranges) : ranges)];
}

export function colorAt(bands: readonly Band[], position: number): string | undefined {
  return bands.findLast(({ from, to }) => from <= position && position <= to)?.color;
}

/** Lets each band reach under the next, so that no hairline shows between them. */
export function overlapping(bands: readonly Band[]): Band[] {
  return bands.map((band, index) => {
    const next = bands[index + 1];
    return next?.from === band.to ? { ...band, to: Math.min(next.to, band.to + 0.01) } : band;
  });
}
