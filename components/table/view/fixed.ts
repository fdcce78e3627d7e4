/**
 * Fixed rows and columns are sticky cells of the one table, so they cannot drift from the body.
 * Each needs to know how far from the edge it sticks, which is measured into CSS variables.
 */
import { useLayoutEffect, type CSSProperties, type RefObject } from "react";
import type { Look } from "./use-look.ts";

/** The attributes of the cell in this row and these columns of the whole table, headers and controls counted. */
export function placed(look: Look, row: number, column: number, given: CSSProperties | undefined, span = 1) {
  const [inRow, inColumn] = [row < look.fixedRows, column < look.fixedColumns];
  if (!inRow && !inColumn) return { style: given };
  const offset = (axis: string, at: number) => (at === 0 ? 0 : `var(--dash-table-${axis}-${at})`);
  return {
    "data-fixed": inRow && inColumn ? "both" : inRow ? "row" : "column",
    "data-edge": column + span === look.fixedColumns || undefined,
    style: {
      ...given,
      ...(inRow && { top: offset("row", row) }),
      ...(inColumn && { insetInlineStart: offset("column", column) }),
    },
  };
}

/** Where the fixed rows or columns end, in pixels from the edge. */
export function fixedSize(table: HTMLElement, axis: "row" | "column"): number {
  return parseFloat(table.style.getPropertyValue(`--dash-table-${axis}s`)) || 0;
}

export function useFixedOffsets(ref: RefObject<HTMLTableElement | null>, { fixedRows, fixedColumns }: Look): void {
  // Any render may bring other elements to watch.
  useLayoutEffect(() => {
    const table = ref.current;
    if (!table) return;
    const rows = [...Array(fixedRows).keys()].flatMap((at) => table.rows[at] ?? []);
    const sample =
      table.querySelector<HTMLTableRowElement>("tr[data-row]") ?? table.querySelector("thead > :last-child");
    const cells = [...(sample?.querySelectorAll<HTMLTableCellElement>(":scope > *") ?? [])].slice(0, fixedColumns);
    const write = (axis: "row" | "column", elements: readonly HTMLElement[]) => {
      let [at, offset] = [0, 0];
      for (const element of elements) {
        table.style.setProperty(`--dash-table-${axis}-${at}`, `${offset}px`);
        offset += element.getBoundingClientRect()[axis === "row" ? "height" : "width"];
        at += element instanceof HTMLTableCellElement ? element.colSpan : 1;
      }
      table.style.setProperty(`--dash-table-${axis}s`, `${offset}px`);
    };
    const observer = new ResizeObserver(() => {
      write("row", rows);
      write("column", cells);
    });
    for (const element of [table, ...rows, ...cells]) observer.observe(element);
    return () => observer.disconnect();
  });
}
