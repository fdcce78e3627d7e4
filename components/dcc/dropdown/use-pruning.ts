import { useEffect, useRef, useState } from "react";
import { useLoading } from "../../../dash-runtime/client/index.ts";
import type { Option, OptionValue } from "../../controls/options.ts";

interface Settings {
  readonly id: string | undefined;
  readonly byValue: ReadonlyMap<OptionValue, Option>;
  readonly search: string;
  readonly chosen: readonly OptionValue[];
  readonly onPrune: (kept: OptionValue[]) => void;
}

const sameKeys = (a: ReadonlyMap<unknown, unknown>, b: ReadonlyMap<unknown, unknown>) =>
  a.size === b.size && [...a.keys()].every((key) => b.has(key));

/** Drops the chosen values that new options no longer hold, unless those options answer a search. */
export function usePruning({ id, byValue, search, chosen, onPrune }: Settings): void {
  const isLoading = useLoading(id).some((prop) => prop === "options" || prop === "value");
  const seen = useRef({ byValue, answering: false, due: false }).current;

  // Emptying a search asks for options too, and they count as loading only from the next tick.
  const [lastSearch, setLastSearch] = useState(search);
  useEffect(() => {
    const timer = setTimeout(() => setLastSearch(search));
    return () => clearTimeout(timer);
  }, [search]);
  const isSearching = search !== "" || lastSearch !== "";

  useEffect(() => {
    if (isSearching) Object.assign(seen, { answering: true, due: false });
    if (byValue !== seen.byValue && !seen.answering && !sameKeys(byValue, seen.byValue)) seen.due = true;
    seen.byValue = byValue;
    // A callback that is about to write the value knows better, and those further down should not run twice.
    if (isSearching || isLoading) return;
    seen.answering = false;
    if (!seen.due) return;
    seen.due = false;
    const kept = chosen.filter((value) => byValue.has(value));
    if (kept.length < chosen.length) onPrune(kept);
  });
}
