import type { Column } from "../columns/resolve.ts";
import type { DataTableProps } from "../props.ts";
import type { DropdownOption } from "../types.ts";
import { fieldOf, type AnyRow } from "../values.ts";
import { lastFitting } from "./conditions.ts";

export interface Choices {
  readonly options: readonly DropdownOption[];
  readonly clearable: boolean;
}

/** The options of the cell in a row that has this index in `data`, if it is a dropdown. */
export type ChoicesOf = (column: Column, row: AnyRow, index: number) => Choices | undefined;

export function createDropdowns({
  dropdown,
  dropdown_conditional,
  dropdown_data,
}: Pick<DataTableProps, "dropdown" | "dropdown_conditional" | "dropdown_data">): ChoicesOf {
  const conditional = lastFitting(dropdown_conditional);
  const known = new WeakMap<object, Choices>();
  return (column, row, index) => {
    if (column.presentation !== "dropdown") return undefined;
    const given =
      fieldOf(dropdown_data[index], column.id) ?? conditional(column, row, index) ?? fieldOf(dropdown, column.id);
    if (!given) return undefined;
    const choices = known.get(given) ?? {
      options: given.options.map((value) => (typeof value === "object" ? value : { label: String(value), value })),
      clearable: given.clearable ?? true,
    };
    known.set(given, choices);
    return choices;
  };
}

/** What a cell shows: its option's label, or its formatted value. */
export function shownText(column: Column, row: AnyRow, choices: Choices | undefined): string {
  const value = column.read(row);
  return choices?.options.find((option) => option.value === value)?.label ?? column.show(value);
}
