/** The `style_*` props, as one style for each cell. From weak to strong: `style_cell`, its conditions, the part's own style, its conditions. */
import type { CSSProperties } from "react";
import type { Column } from "../columns/resolve.ts";
import type { DataTableProps } from "../props.ts";
import type { DataCondition, HeaderCondition, StyleRule } from "../types.ts";
import type { AnyRow } from "../values.ts";
import { fitsColumn, fitsIndex, rowTestOf } from "./conditions.ts";

export type StyleProps = Pick<
  DataTableProps,
  `style_${"cell" | "data" | "filter" | "header"}${"" | "_conditional"}` | "style_as_list_view"
>;

export type CellState = "active" | "selected" | undefined;

/** `column` is absent for the cells that select and delete rows. */
export interface Styles {
  readonly header: (column: Column | undefined, row: number) => CSSProperties | undefined;
  readonly filter: (column: Column | undefined) => CSSProperties | undefined;
  readonly data: (row: AnyRow, place: number) => (column?: Column, state?: CellState) => CSSProperties | undefined;
}

interface Rule {
  readonly condition: (DataCondition & HeaderCondition) | undefined;
  readonly style: CSSProperties;
}

/** Dash also takes `text-align` and `text_align`, and styles are often copied from there. */
export function reactStyle(style: CSSProperties | undefined): CSSProperties {
  const camel = (name: string) => name.replace(/[-_]([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(
    Object.entries(style ?? {}).map(([name, value]) => [name.startsWith("--") ? name : camel(name), value]),
  );
}

/**
 * Each cell draws its right and bottom lines only, as collapsed borders would not stay with fixed cells.
 * So a `border` for all cells is those two, and one that picks out some cells is all four.
 */
function toRule({ if: condition, ...given }: StyleRule<Rule["condition"]>, asList: boolean): Rule {
  const { border, ...style } = reactStyle(given);
  const across = { borderBottom: border, ...(condition && { borderTop: border }) };
  const down = { borderRight: border, ...(condition && { borderLeft: border }) };
  const lines = border === undefined ? {} : asList && !condition ? across : { ...across, ...down };
  // The author's colour for a selection takes the place of the theme's tint.
  const untinted = condition?.state && (style.background ?? style.backgroundColor) ? { boxShadow: "none" } : {};
  return { condition, style: { ...lines, ...untinted, ...style } };
}

function merge(rules: readonly Rule[], column: Column | undefined): CSSProperties | undefined {
  if (rules.length === 0) return undefined;
  const style: CSSProperties = {};
  for (const rule of rules) Object.assign(style, rule.style);
  if (column) return style;
  const { width, minWidth, maxWidth, textAlign, ...rest } = style;
  return rest;
}

export function createStyles(props: StyleProps): Styles {
  const rulesOf = (part: "cell" | "data" | "filter" | "header") =>
    [props[`style_${part}`] ?? [], props[`style_${part}_conditional`]]
      .flat()
      .map((rule) => toRule(rule, props.style_as_list_view));
  const [header, filter, data] = (["header", "filter", "data"] as const).map((part) => [
    ...rulesOf("cell"),
    ...rulesOf(part),
  ]) as [Rule[], Rule[], Rule[]];
  const tested = data.map((rule) => ({ ...rule, fitsRow: rowTestOf(rule.condition) }));
  const styleOf = (rules: readonly Rule[], column: Column | undefined) =>
    merge(
      rules.filter(({ condition }) => fitsColumn(condition, column)),
      column,
    );

  return {
    header: (column, row) =>
      styleOf(
        header.filter(({ condition }) => fitsIndex(condition?.header_index, row)),
        column,
      ),
    filter: (column) => styleOf(filter, column),
    data: (row, place) => {
      const rules = tested.filter(({ fitsRow }) => fitsRow(row, place));
      const inState = (state: CellState) =>
        rules.filter(({ condition }) => !condition?.state || (state && [state, "selected"].includes(condition.state)));
      const plain = inState(undefined);
      return (column, state) => styleOf(state ? inState(state) : plain, column);
    },
  };
}
