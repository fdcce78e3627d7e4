import { expect, test } from "vitest";
import { invalidConditions } from "../../../components/table/look/conditions.ts";
import { createStyles } from "../../../components/table/look/styles.ts";
import { tooltipAt } from "../../../components/table/look/tooltips.ts";
import { fruit, fruitColumns, Table } from "./support.ts";

const open = (props = {}) => new Table({ data: fruit(), columns: fruitColumns, ...props }).controller.table;

test.each([
  [{ specifier: "$,.2f" }, -1234.5, "−$1,234.50"],
  [{ specifier: ".1%" }, 0.256, "25.6%"],
  [{ specifier: "$,.2f", locale: { symbol: ["", " €"], decimal: "," } }, 1234.5, "1.234,50 €"],
  [{ specifier: ",", locale: { grouping: [3, 2, 2] } }, 12345678, "1,23,45,678"],
  [{ specifier: ",", locale: { separate_4digits: false } }, 1234, "1234"],
  [{ specifier: "d", locale: { numerals: [..."٠١٢٣٤٥٦٧٨٩"] } }, 42, "٤٢"],
  [{ specifier: ".1f", prefix: 1e6 }, 250_000, "0.3M"],
  [{ specifier: ".2f", nully: "n/a" }, null, "n/a"],
  [{ specifier: ".2f", nully: 0 }, null, "0.00"],
  [{ specifier: ".2f" }, null, ""],
  [{ specifier: ".2f" }, "soon", "soon"],
  [{}, 0.1 + 0.2, "0.30000000000000004"],
  [{}, new Date("2024-03-01"), "2024-03-01"],
  [{}, false, "false"],
])("the format %j shows %j as %j", (format, value, shown) => {
  expect(open({ columns: [{ id: "a", name: "A", format }] }).model.columns[0]!.show(value)).toBe(shown);
});

test("a bad format or condition is named, and the table still works", () => {
  const [column] = open({ columns: [{ id: "a", name: "A", format: { specifier: "money" } }] }).model.columns;
  expect([column!.show(1), column!.problem]).toEqual(["1", expect.stringContaining('"money" of A is not valid')]);
  const rules = {
    style_data_conditional: [{}, { if: { filter_query: "a > 1" } }],
    dropdown_conditional: [],
    tooltip_conditional: [],
  };
  expect(invalidConditions(rules)).toEqual([expect.stringContaining("style_data_conditional[1] is not valid")]);
});

test("a part's style beats style_cell and its conditions, and a later condition beats an earlier one", () => {
  const { props, model } = open({
    style_cell: { color: "cell", "text-align": "center", font_size: 9 },
    style_cell_conditional: [{ if: { column_type: "numeric" }, color: "numeric", width: 5 }],
    style_header: { color: "header" },
    style_header_conditional: [{ if: { header_index: 1, column_id: ["count"] }, color: "second" }],
    style_filter_conditional: [{ if: { column_editable: false, column_id: "name" }, color: "filter" }],
    style_data_conditional: [
      { if: { row_index: "odd" }, color: "odd" },
      { if: { filter_query: "{count} = 2", column_id: "name" }, color: "two" },
      { if: { state: "selected" }, color: "selected" },
      { if: { state: "active", row_index: [0] }, color: "active" },
    ],
  });
  const [name, count] = model.columns;
  const { data, header, filter } = createStyles(props);
  const row = (at: number) => data(props.data[at]!, at);
  expect(row(0)(count)).toEqual({ color: "numeric", textAlign: "center", fontSize: 9, width: 5 });
  const styles = [
    row(0)(name),
    row(1)(),
    row(3)(name),
    row(3)(count),
    row(0)(name, "active"),
    row(1)(name, "active"),
    header(count, 0),
    header(count, 1),
    filter(name),
    filter(count),
  ];
  expect(styles.map((style) => style?.color).join(" ")).toBe(
    "cell odd two odd active selected header second filter numeric",
  );
});

test("a conditional tooltip beats a row's, which beats a column's", () => {
  const table = open({
    tooltip: { name: "column", count: { value: "data only", use_with: "data", delay: null } },
    tooltip_data: [{ name: "row" }, { name: "row" }],
    tooltip_conditional: [{ if: { column_id: "name", filter_query: "{count} = 1" }, value: "conditional" }],
  });
  const at = (part, row: number, column: number) => tooltipAt(table, { part, row, column });
  expect(
    [at("data", 0, 0), at("data", 1, 0), at("data", 2, 0), at("header", 0, 0), at("header", 0, 1)].map(
      (tip) => tip?.value,
    ),
  ).toEqual(["row", "conditional", "column", "column", undefined]);
  expect(at("data", 0, 1)).toEqual({ value: "data only", type: "text", delay: null, duration: 2000 });
});
