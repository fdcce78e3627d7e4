/** Keeps a table's state valid, whoever has changed its rows, its columns or a part of that state. */
import { columnsOf } from "../columns/resolve.ts";
import { clausesOf, withoutColumns } from "../filter/header-filters.ts";
import { parse } from "../filter/parse.ts";
import type { Changes, DataTableProps } from "../props.ts";
import { sameItems } from "../values.ts";
import { settleCells } from "./cell-selection.ts";
import { filteringOf, type Model, type Snapshot } from "./model.ts";
import { settleRows } from "./row-selection.ts";

function checkLists(props: DataTableProps): void {
  for (const prop of ["data", "columns"] as const) {
    const list: unknown = props[prop] ?? [];
    if (!Array.isArray(list) || list.some((item) => typeof item !== "object" || item === null))
      throw new TypeError(
        `A DataTable's ${prop} must be a list of objects, one for each ${prop === "data" ? "row" : "column"}.`,
      );
  }
}

function withChanges(props: DataTableProps, changes: Changes): DataTableProps {
  const entries = Object.entries(changes).map(([prop, value]) => [prop, value ?? undefined]);
  return { ...props, ...(Object.fromEntries(entries) as Partial<DataTableProps>) };
}

/** Only what speaks of a column that has gone is dropped: a query or a sort may well use a field that has no column. */
function forgetColumns(props: DataTableProps, before: Snapshot): Changes {
  if (props.columns === before.props.columns && (props.columns || props.data === before.props.data)) return {};
  if (!props.columns && props.data.length === 0) return {};
  const gone = new Set(before.model.columns.map(({ id }) => id));
  for (const { id } of columnsOf(props)) gone.delete(id);
  if (gone.size === 0) return {};
  const clauses = clausesOf(parse(props.filter_query), filteringOf(props).joint);
  return {
    sort_by: props.sort_by.filter(({ column_id }) => !gone.has(column_id)),
    hidden_columns: props.hidden_columns.filter((id) => !gone.has(id)),
    selected_columns: props.selected_columns.filter((id) => !gone.has(id)),
    filter_query: withoutColumns(gone, clauses) ?? props.filter_query,
  };
}

/**
 * The table with its state made valid, and the props that this took. `before` is the table as it was last settled:
 * a prop that is no longer the same object has been written since, and wins over one that says otherwise.
 */
export function settle(
  given: DataTableProps,
  before: Snapshot | undefined,
  modelOf: (props: DataTableProps) => Model,
): Snapshot & { readonly repairs: Changes } {
  const repairs: Changes = {};
  const repair = (changes: Changes) => {
    for (const [prop, value] of Object.entries(changes)) {
      const present: unknown = given[prop as keyof Changes] ?? null;
      const same = value === present || (Array.isArray(value) && Array.isArray(present) && sameItems(value, present));
      if (!same) Object.assign(repairs, { [prop]: value });
    }
    return withChanges(given, repairs);
  };
  const differ = (...names: (keyof DataTableProps)[]) => names.some((name) => given[name] !== before?.props[name]);

  if (differ("data", "columns")) checkLists(given);
  let props = before ? repair(forgetColumns(given, before)) : given;
  const model = modelOf(props);
  // State that a layout, a link or storage gave must wait for rows that a callback has yet to bring.
  const awaitsRows = props.data.length === 0 && !before?.props.data.length;
  // A custom table's page_count is about the last query until the answer to this one comes.
  if (props.page_action === "custom" ? differ("data", "page_count") : props.page_action === "native" && !awaitsRows)
    props = repair({ page_current: model.page.current });
  if (awaitsRows) return { props, model, repairs };

  if (differ("data", "selected_rows", "selected_row_ids")) props = repair(settleRows(props, before?.props));
  const moved = model.viewport !== before?.model.viewport || model.visible !== before.model.visible;
  if (moved || differ("active_cell", "start_cell", "end_cell", "selected_cells"))
    props = repair(settleCells({ props, model }, before));
  return { props, model, repairs };
}
