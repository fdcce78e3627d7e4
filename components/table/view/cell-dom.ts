/** Between places in the table and the elements that show them. */
import type { Place } from "../state/cell-selection.ts";
import { fixedSize } from "./fixed.ts";

export const CELL = "td.dash-table-cell";

export function cellElement(within: Element | null, { row, column }: Place): HTMLElement | null {
  return within?.querySelector(`tr[data-row="${row}"] > [data-column="${column}"]`) ?? null;
}

/** The data cell that an element is, or is in. */
export function placeOf(target: EventTarget | null): Place | undefined {
  const cell = target instanceof Element ? target.closest<HTMLElement>(CELL) : null;
  return cell ? { row: Number(cell.parentElement?.dataset.row), column: Number(cell.dataset.column) } : undefined;
}

/** The cell, if the element is one itself and not an editor or a link in one. */
export function ownPlaceOf(target: EventTarget | null): Place | undefined {
  return target instanceof Element && target.matches(CELL) ? placeOf(target) : undefined;
}

function overshoot(start: number, end: number, least: number, most: number): number {
  return start < least ? start - least : Math.max(0, Math.min(end - most, start - least));
}

/** Scrolls the table's box until the cell is clear of the fixed rows and columns. */
export function reveal(cell: HTMLElement, box: HTMLElement): void {
  const table = box.querySelector("table");
  if (!table) return;
  const { top, bottom, left, right } = cell.getBoundingClientRect();
  const frame = box.getBoundingClientRect();
  const [x, y] = [frame.left + box.clientLeft, frame.top + box.clientTop];
  const { fixed } = cell.dataset;
  if (fixed !== "row" && fixed !== "both")
    box.scrollTop += overshoot(top, bottom, y + fixedSize(table, "row"), y + box.clientHeight);
  if (fixed !== "column" && fixed !== "both")
    box.scrollLeft += overshoot(left, right, x + fixedSize(table, "column"), x + box.clientWidth);
}
