"use client";
import type { ViewProps } from "tsdash/client";

export interface RatingProps {
  /** How many stars are given. Default: `0`. */
  value: number;
  /** How many stars there are. Default: `5`. */
  max: number;
  /** What is being rated, for screen readers. Default: `"Rating"`. */
  label: string;
}

export function RatingView({ id, value, max, label, setProps }: ViewProps<RatingProps>) {
  return (
    <div id={id} role="group" aria-label={label} style={{ display: "flex", gap: 4 }}>
      {Array.from({ length: max }, (_, at) => at + 1).map((stars) => (
        <button
          key={stars}
          type="button"
          aria-label={`${stars} of ${max}`}
          aria-pressed={stars === value}
          onClick={() => setProps({ value: stars })}
        >
          {stars <= value ? "★" : "☆"}
        </button>
      ))}
    </div>
  );
}
