import { useLayoutEffect, useRef } from "react";

/** Gives the next value of a prop that counts events. It stays right when several come before React has rendered. */
export function useCounter(count: number): () => number {
  const latest = useRef(count);
  useLayoutEffect(() => {
    latest.current = count;
  });
  return () => ++latest.current;
}
