import { useEffect, type RefObject } from "react";
import { copyCells } from "../editing/cell-edits.ts";
import { writeCells, writeHtml } from "../editing/clipboard.ts";
import type { Controller } from "../editing/controller.ts";
import { ownPlaceOf } from "./cell-dom.ts";

/** Beyond this many cells, only plain text is copied. */
const MOST_AS_HTML = 200_000;

/** Listens on the document, as browsers disagree on where these events go when the focus is not in a text field. */
export function useClipboard(ref: RefObject<HTMLElement | null>, controller: Controller): void {
  useEffect(() => {
    const handle = (event: ClipboardEvent) => {
      const { clipboardData, type } = event;
      let focused = ref.current?.contains(document.activeElement) ? ownPlaceOf(document.activeElement) : undefined;
      // A table without rows has no cell to paste into, so its box stands in.
      if (type === "paste" && document.activeElement === ref.current && controller.table.model.viewport.length === 0)
        focused = { row: 0, column: 0 };
      if (!focused || !clipboardData) return;
      event.preventDefault();
      if (type === "paste") {
        controller.paste(clipboardData.getData("text/plain"), focused);
        return;
      }
      const places = controller.chosen(focused);
      const cells = copyCells(controller.table, places);
      clipboardData.setData("text/plain", writeCells(cells.map((row) => row.map(({ text }) => text))));
      if (places.length <= MOST_AS_HTML) clipboardData.setData("text/html", writeHtml(cells));
      if (type === "cut") controller.clear(focused);
    };
    const listening = new AbortController();
    for (const type of ["copy", "cut", "paste"] as const)
      document.addEventListener(type, handle, { signal: listening.signal });
    return () => listening.abort();
  }, [ref, controller]);
}
