import { UserError } from "../../../dash-runtime/client/index.ts";
import { describeInvalid, parse } from "../filter/parse.ts";
import type { Scalar } from "../types.ts";
import { rowsAt } from "../values.ts";
import { filterIndices, pageOf, sortColumnsOf } from "./arrange.ts";
import { sortIndices } from "./sort.ts";

/** `sort_by` comes from the browser, and each of its columns costs a sort. */
const MOST_SORT_COLUMNS = 32;

/** The DataTable props of these names. Without `page_size`, all rows are on one page. */
export interface RowQuery {
  readonly filter_query?: string | null;
  readonly sort_by?: readonly { readonly column_id: string; readonly direction: "asc" | "desc" }[] | null;
  readonly page_current?: number | null;
  readonly page_size?: number | null;
  readonly sort_as_null?: readonly Scalar[] | null;
  /** Read only for each column's own `sort_as_null`. */
  readonly columns?: readonly { readonly id: string; readonly sort_as_null?: readonly Scalar[] }[] | null;
}

/**
 * Filters, sorts and pages rows exactly as a DataTable does in the browser, for one whose actions are `"custom"`.
 * A page past the end gives the last. An invalid query throws a `UserError`. `rows` is not changed.
 */
export function queryRows<Row extends object>(
  rows: readonly Row[],
  { filter_query, sort_by, page_current, page_size, sort_as_null, columns }: RowQuery,
): { data: Row[]; page_count: number; row_count: number } {
  const filter = parse(filter_query ?? "");
  if (!filter.valid) throw new UserError(`The filter is ${describeInvalid(filter)}`);
  if (sort_by && sort_by.length > MOST_SORT_COLUMNS)
    throw new UserError(`The rows are sorted by more than ${MOST_SORT_COLUMNS} columns. Sort by fewer.`);
  const keys = sortColumnsOf(sort_by ?? [], sort_as_null ?? [], columns ?? []);
  const order = sortIndices(rows, filterIndices(rows, filter.structure), keys);
  const { start, end, count } = pageOf(order.length, page_current ?? 0, page_size ?? order.length);
  return { data: rowsAt(rows, order.slice(start, end)), page_count: count, row_count: order.length };
}
