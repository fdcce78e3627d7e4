import { useEffect, useRef } from "react";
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
  const loading = useLoading(id);
  const seen = useRef({ byValue, search, answering: false, due: false }).current;

  useEffect(() => {
    // The answer to a search that has just been emptied is an answer too. It is awaited while the options load.
    const searched = search !== "" || search !== seen.search;
    if (searched) seen.answering = true;
    if (byValue !== seen.byValue && !seen.answering && !sameKeys(byValue, seen.byValue)) seen.due = true;
    seen.byValue = byValue;
    seen.search = search;
    // A callback that is about to write the value knows better, and those further down should not run twice.
    if (searched || loading.length > 0) return;
    seen.answering = false;
    if (!seen.due) return;
    seen.due = false;
    const kept = chosen.filter((value) => byValue.has(value));
    if (kept.length < chosen.length) onPrune(kept);
  });
}
