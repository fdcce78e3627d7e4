import { useEffect, useState } from "react";

export interface Timing {
  readonly delay_show: number;
  readonly delay_hide: number;
  readonly show_initially: boolean;
}

/** Whether the loading, if there is any, has gone on since the component appeared. */
function useIsFirstLoad(busy: boolean): boolean {
  const [stage, setStage] = useState<"mounting" | "first" | "later">("mounting");
  useEffect(() => {
    // Descendants say that they are loading in the microtasks after they mount.
    const timer = setTimeout(() => setStage("first"));
    return () => clearTimeout(timer);
  }, []);
  if (stage === "first" && !busy) setStage("later");
  return stage !== "later";
}

/** Follows `busy`, each change after its delay. A change that is undone within its delay never shows. */
export function useSpinner(busy: boolean, { delay_show, delay_hide, show_initially }: Timing): boolean {
  const [shown, setShown] = useState(false);
  const atOnce = useIsFirstLoad(busy) && show_initially;
  const delay = !busy ? delay_hide : atOnce ? 0 : delay_show;
  if (shown !== busy && !(delay > 0)) setShown(busy);
  useEffect(() => {
    if (shown === busy) return;
    const timer = setTimeout(() => setShown(busy), delay);
    return () => clearTimeout(timer);
  }, [shown, busy, delay]);
  return shown;
}
