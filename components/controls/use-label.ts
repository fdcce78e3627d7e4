import { useEffect, useId, useState, type RefObject } from "react";

/**
 * Makes a `<label>` work for a control whose main element is no form field, which browsers pass over.
 * A click on the label focuses what `target` selects. Returns the label's id, for `aria-labelledby`.
 */
export function useLabel(root: RefObject<HTMLElement | null>, id: string | undefined, target: string) {
  const spareId = useId();
  const [labelId, setLabelId] = useState<string>();
  useEffect(() => {
    const control = root.current;
    const label = id === undefined ? null : document.querySelector(`label[for="${CSS.escape(id)}"]`);
    if (!control || !label) return;
    label.id ||= spareId;
    setLabelId(label.id);
    const focus = (event: Event) => {
      if (!control.contains(event.target as Node)) control.querySelector<HTMLElement>(target)?.focus();
    };
    label.addEventListener("click", focus);
    return () => label.removeEventListener("click", focus);
  }, [root, id, target, spareId]);
  return labelId;
}
