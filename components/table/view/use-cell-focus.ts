import { useLayoutEffect, useRef, type RefObject } from "react";
import type { Snapshot } from "../state/model.ts";
import { CELL, cellElement, reveal } from "./cell-dom.ts";

/** Keeps the browser's focus on the active cell, and the moving corner of the selection in view. It takes the focus from nobody. */
export function useCellFocus(ref: RefObject<HTMLElement | null>, { props, model }: Snapshot): void {
  // Read while rendering, because once React has removed the focused element nothing says where the focus was.
  const hadFocus = ref.current?.contains(document.activeElement) ?? false;
  useLayoutEffect(() => {
    const box = ref.current;
    const focused = document.activeElement;
    if (!box || !hadFocus) return;
    const isLost = focused === document.body;
    if (!isLost && !(props.active_cell && focused?.matches(CELL))) return;
    (box.querySelector<HTMLElement>(`${CELL}[tabindex="0"]`) ?? box).focus({ preventScroll: true });
  });

  const view = JSON.stringify([model.page.current, props.sort_by, props.filter_query]);
  const { row, column } = props.end_cell ?? props.active_cell ?? {};
  const shown = useRef(view);
  useLayoutEffect(() => {
    const box = ref.current;
    if (!box) return;
    if (shown.current !== view) {
      shown.current = view;
      box.scrollTop = 0;
      return;
    }
    if (row === undefined || column === undefined) return;
    // A virtual row may have been placed by a guess, which the next frames correct.
    let frame = 0;
    const show = (again: number) => {
      const cell = cellElement(box, { row, column });
      if (!cell) return;
      reveal(cell, box);
      if (document.activeElement?.matches(`${CELL}:focus-visible`) && box.contains(document.activeElement))
        cell.scrollIntoView({ block: "nearest", inline: "nearest" });
      if (again > 0) frame = requestAnimationFrame(() => show(again - 1));
    };
    show(props.virtualization ? 2 : 0);
    return () => cancelAnimationFrame(frame);
  }, [ref, view, row, column, props.virtualization]);
}
