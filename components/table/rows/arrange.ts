/** Filtering, sorting and paging work on indices, so no row is copied or wrapped. Browser and server share them. */
import { compile } from "../filter/evaluate.ts";
import type { FilterNode } from "../filter/syntax.ts";
import type { Scalar, SortKey } from "../types.ts";
import { range } from "../values.ts";
import type { SortColumn } from "./sort.ts";

export function filterIndices(rows: readonly object[], filter: FilterNode | null): readonly number[] {
  const all = range(0, rows.length);
  const passes = filter && compile(filter);
  return passes ? all.filter((index) => passes(rows[index] as object)) : all;
}

export function sortColumnsOf(
  sortBy: readonly SortKey[],
  asNull: readonly Scalar[],
  columns: readonly { readonly id: string; readonly sort_as_null?: readonly Scalar[] }[],
): SortColumn[] {
  return sortBy.map(({ column_id: id, direction }) => ({
    id,
    descending: direction === "desc",
    asNull: columns.find((column) => column.id === id)?.sort_as_null ?? asNull,
  }));
}

/** A whole number from `least` to `most`, whatever was given. */
export function clamp(number: number, least: number, most = Infinity): number {
  return Math.max(least, Math.min(most, Math.floor(number) || 0));
}

/** The page nearest to the one asked for. Even no rows make one page. */
export function pageOf(rowCount: number, wanted: number, pageSize: number) {
  const size = clamp(pageSize, 1, Number.MAX_SAFE_INTEGER);
  const count = Math.max(1, Math.ceil(rowCount / size));
  const current = clamp(wanted, 0, count - 1);
  return { current, count, start: current * size, end: Math.min(rowCount, (current + 1) * size) };
}
