/** TanStack Table lays out the header rows and cycles the sort. It gets no rows: `state/model.ts` orders those, on the server too. */
import {
  columnPinningFeature,
  functionalUpdate,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type ColumnDef,
} from "@tanstack/react-table";
import { useMemo } from "react";
import type { Column } from "../columns/resolve.ts";
import type { Snapshot } from "../state/model.ts";
import type { AnyRow } from "../values.ts";
import type { Look } from "./use-look.ts";

const features = /* @__PURE__ */ tableFeatures({ columnPinningFeature, rowSortingFeature });
const NO_ROWS: AnyRow[] = [];

/** Any text is a column's id, and not every text is one of TanStack's. */
const PREFIX = "column:";

type Keyed = Column & { readonly key: string };

/** Two columns may show the same field. The first of them stands for it in a sort. */
function withKeys(columns: readonly Column[]): Keyed[] {
  const isFirst = (id: string, at: number) => columns.findIndex((column) => column.id === id) === at;
  return columns.map((column, at) => ({ ...column, key: isFirst(column.id, at) ? PREFIX + column.id : `again:${at}` }));
}

/** A group for each header, and under the last of them the columns themselves. */
function definitionsOf(columns: readonly Keyed[], row: number, merge: boolean): ColumnDef<typeof features, AnyRow>[] {
  if (row === columns[0]?.names.length) return columns.map(({ key, read }) => ({ id: key, accessorFn: read }));
  const groups: Keyed[][] = [];
  for (const column of columns) {
    const last = groups.at(-1);
    if (merge && last && last[0]?.names[row] === column.names[row]) last.push(column);
    else groups.push([column]);
  }
  return groups.map((group) => ({
    id: `${row}:${group[0]?.key ?? ""}`,
    columns: definitionsOf(group, row + 1, merge),
  }));
}

export interface Header {
  /** The first of its columns among the visible ones. */
  readonly at: number;
  readonly group: readonly Column[];
}

export function useHeaders({ props }: Snapshot, { columns, controls, fixedColumns, controller }: Look) {
  const { merge_duplicate_headers: merge, sort_by, sort_mode } = props;
  const pinned = Math.max(0, fixedColumns - controls.length);
  const keyed = useMemo(() => withKeys(columns), [columns]);
  const state = useMemo(
    () => ({
      sorting: sort_by.map(({ column_id, direction }) => ({ id: PREFIX + column_id, desc: direction === "desc" })),
      columnPinning: { start: keyed.slice(0, pinned).map(({ key }) => key), end: [] },
    }),
    [sort_by, keyed, pinned],
  );
  const table = useTable({
    features,
    data: NO_ROWS,
    columns: useMemo(() => definitionsOf(keyed, 0, merge), [keyed, merge]),
    state,
    manualSorting: true,
    sortDescFirst: false,
    onSortingChange: (updater) =>
      controller.update({
        page_current: 0,
        sort_by: functionalUpdate(updater, state.sorting).map(({ id, desc }) => ({
          column_id: id.slice(PREFIX.length),
          direction: desc ? "desc" : "asc",
        })),
      }),
  });

  // A merged header is cut where the fixed columns end.
  const sides = [table.getStartHeaderGroups(), table.getCenterHeaderGroups()];
  const rows = (columns[0]?.names ?? []).map((_, row) => {
    let at = 0;
    return sides
      .flatMap((groups) => groups[row]?.headers ?? [])
      .map(({ colSpan }): Header => ({ at, group: columns.slice(at, (at += colSpan)) }));
  });
  const toggleSort = ({ id }: Column) => table.getColumn(PREFIX + id)?.toggleSorting(undefined, sort_mode === "multi");
  return { rows, toggleSort };
}
