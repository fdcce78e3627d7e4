"use client";
import { useEffect, useEffectEvent } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { useCounter } from "../../use-counter.ts";

export interface IntervalProps {
  /** The milliseconds between two ticks. Default: `1000`. */
  interval: number;
  /** Stops the ticks. Default: `false`. */
  disabled: boolean;
  /** How many ticks there have been. Default: `0`. */
  n_intervals: number;
  /** It stops when `n_intervals` has reached this. `-1` is never. Default: `-1`. */
  max_intervals: number;
}

/** A timer takes a longer delay for none at all. */
const LONGEST_DELAY = 2 ** 31 - 1;

export function IntervalView({
  interval,
  disabled,
  n_intervals,
  max_intervals,
  setProps,
}: ViewProps<IntervalProps>): null {
  const count = useCounter(n_intervals);
  const tick = useEffectEvent(() => setProps({ n_intervals: count() }));
  const ticking = !disabled && !Number.isNaN(interval) && (max_intervals < 0 || n_intervals < max_intervals);
  useEffect(() => {
    if (!ticking) return;
    const timer = setInterval(tick, Math.min(interval, LONGEST_DELAY));
    return () => clearInterval(timer);
  }, [ticking, interval]);
  return null;
}
