import { defaultRangeExtractor, useVirtualizer, type Range } from "@tanstack/react-virtual";
import { useCallback, useLayoutEffect, useRef, type RefObject } from "react";
import type { Snapshot } from "../state/model.ts";
import { range } from "../values.ts";
import type { Look } from "./use-look.ts";

export interface RowWindow {
  /** The rows to draw, each with the height of those left out before it. */
  readonly drawn: readonly { readonly place: number; readonly gap: number }[];
  readonly lastGap: number;
  readonly measure: ((row: HTMLTableRowElement | null) => void) | undefined;
}

/** The theme's, for the server's HTML. */
const ROW_HEIGHT = 33;
const BOX_HEIGHT = 500;

/** Which rows of the page are in the DOM. */
export function useRowWindow(box: RefObject<HTMLElement | null>, { props, model }: Snapshot, look: Look): RowWindow {
  const { virtualization, active_cell, end_cell } = props;
  const count = model.viewport.length;
  const [fixed, active, end] = [look.fixedRows - look.headRows, active_cell?.row ?? 0, end_cell?.row ?? 0];
  const estimate = useRef(ROW_HEIGHT);
  const virtualizer = useVirtualizer<HTMLElement, HTMLTableRowElement>({
    enabled: virtualization,
    count,
    getScrollElement: () => box.current,
    estimateSize: () => estimate.current,
    initialRect: { width: 0, height: BOX_HEIGHT },
    indexAttribute: "data-row",
    // The virtualizer does not know of the header, which pushes the rows down.
    overscan: 4 + look.headRows,
    // Fixed rows stay, and so do the rows that have the focus and the end of the selection.
    rangeExtractor: useCallback(
      (inView: Range) =>
        [...new Set([...range(0, fixed), active, end, ...defaultRangeExtractor(inView)])]
          .filter((place) => place < inView.count)
          .sort((a, b) => a - b),
      [fixed, active, end],
    ),
  });

  // With the real height as the guess, the scroll bar is true from the start.
  const hasRows = count > 0;
  useLayoutEffect(() => {
    const height = virtualization && box.current?.querySelector<HTMLElement>("tr[data-row]")?.offsetHeight;
    if (!height || height === estimate.current) return;
    estimate.current = height;
    virtualizer.measure();
    for (const row of box.current?.querySelectorAll<HTMLTableRowElement>("tr[data-row]") ?? [])
      virtualizer.resizeItem(Number(row.dataset.row), row.offsetHeight);
  }, [box, virtualizer, virtualization, hasRows, look.styles]);

  if (!virtualization)
    return { drawn: range(0, count).map((place) => ({ place, gap: 0 })), lastGap: 0, measure: undefined };
  const items = virtualizer.getVirtualItems();
  return {
    drawn: items.map(({ index, start }, at) => ({ place: index, gap: start - (items[at - 1]?.end ?? 0) })),
    lastGap: virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0),
    measure: virtualizer.measureElement,
  };
}
