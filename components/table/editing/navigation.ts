/** Where a key moves to, as in a spreadsheet. */
import { clamp } from "../rows/arrange.ts";
import type { Place } from "../state/cell-selection.ts";

export interface Key {
  readonly key: string;
  readonly shift: boolean;
  /** Ctrl, or ⌘ on a Mac. */
  readonly command: boolean;
}

export interface Size {
  readonly rows: number;
  readonly columns: number;
}

const PAGE = 10;

/** `undefined` for a key that does not move, and for a Tab that leaves the table. */
export function destination({ key, shift, command }: Key, { row, column }: Place, size: Size): Place | undefined {
  const to = (down: number, across: number) => ({
    row: clamp(row + down, 0, size.rows - 1),
    column: clamp(column + across, 0, size.columns - 1),
  });
  const step = command ? Infinity : 1;
  switch (key) {
    case "ArrowUp":
      return to(-step, 0);
    case "ArrowDown":
      return to(step, 0);
    case "ArrowLeft":
      return to(0, -step);
    case "ArrowRight":
      return to(0, step);
    case "PageUp":
      return to(-PAGE, 0);
    case "PageDown":
      return to(PAGE, 0);
    case "Home":
      return to(command ? -Infinity : 0, -Infinity);
    case "End":
      return to(command ? Infinity : 0, Infinity);
    case "Enter":
      return to(shift ? -1 : 1, 0);
    case "Tab": {
      const next = row * size.columns + column + (shift ? -1 : 1);
      if (next < 0 || next >= size.rows * size.columns) return undefined;
      return { row: Math.floor(next / size.columns), column: next % size.columns };
    }
    default:
      return undefined;
  }
}
