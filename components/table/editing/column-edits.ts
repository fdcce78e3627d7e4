/** What the buttons in a header do. A merged header acts on all the columns under it. */
import { columnsOf, type Column } from "../columns/resolve.ts";
import type { Snapshot } from "../state/model.ts";
import { idOf } from "../values.ts";
import type { Entry } from "./cell-edits.ts";
import type { CellChange, Step } from "./steps.ts";

export function renameColumns({ props }: Snapshot, group: readonly Column[], headerRow: number, name: string): Step {
  const from = columnsOf(props);
  const to = from.map((column) => {
    const names = group.find(({ id }) => id === column.id)?.names;
    return names ? { ...column, name: names.length > 1 ? names.with(headerRow, name) : name } : column;
  });
  return { columns: { from, to } };
}

/** The rows keep their `id`, which selection needs even when no column shows it. */
export function deleteColumns({ props }: Snapshot, group: readonly Column[]): Step {
  const from = columnsOf(props);
  const emptied = group.filter(({ id }) => id !== "id");
  const cells = props.data.flatMap((row, index) =>
    emptied.map(({ id, read }): CellChange => ({ index, id: idOf(row), field: id, from: read(row), to: undefined })),
  );
  return { cells, columns: { from, to: from.filter((column) => !group.some(({ id }) => id === column.id)) } };
}

/** `clearable` is leave enough: the column need not be editable as well. */
export function clearColumns({ props }: Snapshot, group: readonly Column[]): Entry[] {
  const columns = group.map((column) => ({ ...column, editable: true }));
  return props.data.flatMap((_, index) => columns.map((column) => ({ index, column, text: "" })));
}
