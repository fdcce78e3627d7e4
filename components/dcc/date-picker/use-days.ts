import { useLayoutEffect, useRef, useState } from "react";
import type { Day } from "./days.ts";

/** One day, or a range's start and end. */
export type Days = readonly (Day | undefined)[];

const keyOf = (days: Days) => days.join();
const isWhole = (days: Days) => days.every(Boolean) || !days.some(Boolean);

/**
 * The days that a picker shows. They are its props, except that with `holdBack` a range is kept here while it is
 * being chosen. `settle` ends that: a whole range is published, and half a range gives way to the props again.
 */
export function useDays(published: Days, holdBack: boolean, publish: (days: Days) => void) {
  const [held, setHeld] = useState<{ days: Days; over: string }>();
  if (held && (held.over !== keyOf(published) || !holdBack)) setHeld(undefined);

  // One blur both commits a field and settles the picker, with no render in between.
  const latest = useRef(held);
  useLayoutEffect(() => {
    latest.current = held;
  });
  const hold = (days?: Days) => setHeld((latest.current = days && { days, over: keyOf(published) }));

  return {
    days: held?.days ?? published,
    change: (days: Days, isFinished: boolean) => {
      const waits = holdBack && !(isFinished && isWhole(days));
      hold(waits ? days : undefined);
      if (!waits) publish(days);
    },
    settle: () => {
      const days = latest.current?.days;
      hold();
      if (days && isWhole(days)) publish(days);
    },
  };
}
