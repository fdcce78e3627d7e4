/** The active cell and the selected range. */
import type { Changes } from "../props.ts";
import type { Cell } from "../types.ts";
import { idOf, range, sameItems } from "../values.ts";
import { finderOf, followerOf } from "./find-rows.ts";
import type { Snapshot } from "./model.ts";

/** A place among the rows of the page and the visible columns. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

export const NO_CELLS = {
  active_cell: null,
  start_cell: null,
  end_cell: null,
  selected_cells: [],
  is_focused: false,
} as const satisfies Changes;

export function cellAt({ props, model }: Snapshot, { row, column }: Place): Cell | undefined {
  const [index, column_id] = [model.viewport[row], model.visible[column]?.id];
  if (index === undefined || column_id === undefined) return undefined;
  const row_id = idOf(props.data[index]);
  return row_id === undefined ? { row, column, column_id } : { row, column, column_id, row_id };
}

const between = (a: number, b: number) => range(Math.min(a, b), Math.max(a, b) + 1);

/** Selects the rectangle between two corners. The first is the active cell. */
export function selectRange(table: Snapshot, start: Place, end: Place = start, active: Place = start): Changes {
  const columns = between(start.column, end.column);
  const selected_cells: Cell[] = [];
  for (const row of between(start.row, end.row)) {
    for (const column of columns) {
      const cell = cellAt(table, { row, column });
      if (cell) selected_cells.push(cell);
    }
  }
  const [active_cell, start_cell, end_cell] = [active, start, end].map((place) => cellAt(table, place) ?? null);
  return { active_cell, start_cell, end_cell, selected_cells };
}

/** The selected cells, or else the active one. */
export function chosenCells({ props: { selected_cells, active_cell } }: Snapshot): readonly Cell[] {
  return selected_cells.length > 0 || !active_cell ? selected_cells : [active_cell];
}

/** The rows and the columns that some cells lie in, in order. */
export function extentOf(cells: readonly Place[]): { rows: number[]; columns: number[] } {
  const [rows, columns] = [new Set<number>(), new Set<number>()];
  for (const { row, column } of cells) {
    rows.add(row);
    columns.add(column);
  }
  return { rows: [...rows].sort((a, b) => a - b), columns: [...columns].sort((a, b) => a - b) };
}

function sameCell(a: Cell | undefined, b: Cell | undefined): boolean {
  return a?.row === b?.row && a?.column === b?.column && a?.row_id === b?.row_id && a?.column_id === b?.column_id;
}

type Locate = (cell: Cell) => Cell | undefined;

/** Finds cells in the table as it is now: those just `written` by what they say, the `old` ones by the row they were in. */
function locators(table: Snapshot, before: Snapshot | undefined): { written: Locate; old: Locate } {
  const { props, model } = table;
  let places: Map<number | undefined, number> | undefined;
  const at = (cell: Cell, index: number | undefined) => {
    if (index === undefined) return undefined;
    const row =
      model.viewport[cell.row] === index
        ? cell.row
        : (places ??= new Map(model.viewport.map((item, place) => [item, place]))).get(index);
    // A callback may name a column by its place alone.
    const id = (cell as Partial<Cell>).column_id ?? model.visible[cell.column]?.id;
    const column =
      model.visible[cell.column]?.id === id ? cell.column : model.visible.findIndex((item) => item.id === id);
    const found = cellAt(table, { row: row ?? -1, column });
    return sameCell(found, cell) ? cell : found;
  };
  const find = finderOf(props.data);
  const written: Locate = (cell) =>
    at(cell, cell.row_id === undefined ? model.viewport[cell.row] : find(cell.row_id, model.viewport[cell.row]));
  if (!before || before.props.data.length === 0) return { written, old: written };
  const follow = followerOf(before.props.data, props.data);
  const turned = before.model.page.current !== model.page.current && props.page_action === "custom";
  return { written, old: (cell) => (turned ? undefined : at(cell, follow(before.model.viewport[cell.row] ?? -1))) };
}

/** Cells follow their rows and columns. A range that a sort has torn apart shrinks to the active cell. */
export function settleCells(table: Snapshot, before: Snapshot | undefined): Changes {
  const { props } = table;
  const { written, old } = locators(table, before);
  const isNew = (prop: keyof typeof NO_CELLS) => props[prop] !== before?.props[prop];
  const [active, start, end] = (["active_cell", "start_cell", "end_cell"] as const).map((prop) => {
    const cell = props[prop];
    return cell && (isNew(prop) ? written : old)(cell);
  });
  const cells = props.selected_cells.map(isNew("selected_cells") ? written : old).filter((cell) => cell !== undefined);
  const same = sameItems(cells, props.selected_cells);

  if (!active && (props.active_cell || (isNew("active_cell") && !isNew("selected_cells")))) return NO_CELLS;
  if (active && !isNew("selected_cells")) {
    const hasGap = (places: number[]) => places.some((place, at) => place - at !== places[0]);
    const isTorn = !same && (!start || !end || Object.values(extentOf(cells)).some(hasGap));
    const wasLeft = isNew("active_cell") && !cells.some((cell) => sameCell(cell, active));
    if (isTorn || wasLeft) return selectRange(table, active);
  }
  return {
    active_cell: active ?? null,
    start_cell: cells.length > 0 ? (start ?? null) : null,
    end_cell: cells.length > 0 ? (end ?? null) : null,
    selected_cells: same ? props.selected_cells : cells,
  };
}
