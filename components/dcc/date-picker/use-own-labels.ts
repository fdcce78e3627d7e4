import { useEffect, useState, type RefObject } from "react";

/** For each field, whether a `<label>` names it, which an `aria-label` would overrule. `ids` are the fields' ids. */
export function useOwnLabels(root: RefObject<HTMLElement | null>, ids: string): readonly boolean[] {
  const [labelled, setLabelled] = useState<readonly boolean[]>([]);
  useEffect(() => {
    setLabelled(Array.from(root.current?.querySelectorAll("input") ?? [], (input) => Boolean(input.labels?.length)));
  }, [root, ids]);
  return labelled;
}
