/** The `if` of conditional styles, dropdowns and tooltips. */
import type { Column } from "../columns/resolve.ts";
import { compile } from "../filter/evaluate.ts";
import { describeInvalid, parse } from "../filter/parse.ts";
import type { DataTableProps } from "../props.ts";
import type { ColumnCondition, Indices, RowCondition } from "../types.ts";
import type { AnyRow } from "../values.ts";

/** `column` is absent for the cells that select and delete rows, which no condition on columns fits. */
export function fitsColumn(condition: ColumnCondition | undefined, column: Column | undefined): boolean {
  const { column_id: ids, column_type: type, column_editable: editable } = condition ?? {};
  if (!column) return ids === undefined && type === undefined && editable === undefined;
  return (
    (ids === undefined || [ids].flat().includes(column.id)) &&
    (type === undefined || type === (column.type ?? "any") || type === column.holds) &&
    (editable === undefined || editable === column.editable)
  );
}

export function fitsIndex(indices: Indices | undefined, index: number): boolean {
  if (typeof indices === "string") return index % 2 === (indices === "odd" ? 1 : 0);
  return indices === undefined || (typeof indices === "number" ? indices === index : indices.includes(index));
}

/** A test of a row at a place on the page. A query that is not valid fits no row. */
export function rowTestOf(condition: RowCondition | undefined): (row: AnyRow, place: number) => boolean {
  const filter = parse(condition?.filter_query ?? "");
  if (!filter.valid) return () => false;
  const passes = filter.structure && compile(filter.structure);
  return (row, place) => fitsIndex(condition?.row_index, place) && (!passes || passes(row));
}

/** Finds the last of some rules that fits a cell. */
export function lastFitting<Rule extends { readonly if?: RowCondition }>(rules: readonly Rule[]) {
  const tests = rules.map((rule) => ({ rule, fitsRow: rowTestOf(rule.if) }));
  return (column: Column, row: AnyRow, place: number): Rule | undefined =>
    tests.findLast(({ rule, fitsRow }) => fitsColumn(rule.if, column) && fitsRow(row, place))?.rule;
}

export type ConditionalProps = Pick<
  DataTableProps,
  "style_data_conditional" | "dropdown_conditional" | "tooltip_conditional"
>;

export function invalidConditions(props: ConditionalProps): string[] {
  return Object.entries<readonly { readonly if?: RowCondition }[]>(props).flatMap(([prop, rules]) =>
    rules.flatMap((rule, at) => {
      const filter = parse(rule.if?.filter_query ?? "");
      return filter.valid ? [] : [`The filter_query of ${prop}[${at}] is ${describeInvalid(filter)}`];
    }),
  );
}
