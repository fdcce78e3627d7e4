import { useLayoutEffect, useRef, type RefObject } from "react";

export interface SelectionProps {
  /** The offset of the first selected character, or of the caret. It follows the user, and can be set. Default: none. */
  selectionStart?: number;
  /** The offset after the last selected character. It follows the user, and can be set. Default: none. */
  selectionEnd?: number;
  /** Which way the selection was made. Default: none. */
  selectionDirection?: "forward" | "backward" | "none";
}

/** Applies a selection that is set from outside. Returns the handler that reports the user's own. */
export function useSelection(
  ref: RefObject<HTMLInputElement | null>,
  { selectionStart: start, selectionEnd: end, selectionDirection: direction }: SelectionProps,
  report: (selection: SelectionProps) => void,
): () => void {
  const reported = useRef<SelectionProps>({});

  useLayoutEffect(() => {
    const field = ref.current;
    const last = reported.current;
    // Types such as "number" have no selection, and throw when given one.
    if (typeof field?.selectionStart !== "number" || (start === undefined && end === undefined)) return;
    if (start === last.selectionStart && end === last.selectionEnd && direction === last.selectionDirection) return;
    reported.current = {};
    field.setSelectionRange(start ?? 0, end ?? start ?? 0, direction);
  }, [ref, start, end, direction]);

  return () => {
    const field = ref.current;
    if (typeof field?.selectionStart !== "number") return;
    reported.current = {
      selectionStart: field.selectionStart,
      selectionEnd: field.selectionEnd ?? field.selectionStart,
      selectionDirection: field.selectionDirection ?? "none",
    };
    report(reported.current);
  };
}
