import fc from "fast-check";
import { expect, test } from "vitest";
import { deleteColumns } from "../../../components/table/editing/column-edits.ts";
import { cellAt } from "../../../components/table/state/cell-selection.ts";
import { selectRows } from "../../../components/table/state/row-selection.ts";
import { fruit, fruitColumns, seeded, Table } from "./support.ts";

const native = { sort_action: "native", filter_action: "native", row_selectable: "multi", editable: true } as const;
const open = (props = {}) => new Table({ data: fruit(), columns: fruitColumns, ...native, ...props });
const nameless = () => fruit().map(({ name, count }) => ({ name, count }));
const byCount = { sort_by: [{ column_id: "count", direction: "asc" }] } as const;
const selection = ({ props }: Table) => [props.selected_rows, props.selected_row_ids];

test("every derived prop follows the filter, the sort, the page and the selection", () => {
  const { derived } = open({
    ...byCount,
    filter_query: "{count} > 1",
    page_size: 2,
    page_current: 1,
    selected_rows: [1, 2, 0],
    selected_columns: ["count", "name"],
    hidden_columns: ["name"],
  });
  const [a, , c, d] = fruit();
  expect(derived).toEqual({
    derived_filter_query_structure: expect.objectContaining({ subType: ">" }),
    derived_virtual_data: [d, a, c],
    derived_virtual_indices: [3, 0, 2],
    derived_virtual_row_ids: ["d", "a", "c"],
    derived_virtual_selected_rows: [1, 2],
    derived_virtual_selected_row_ids: ["a", "c"],
    derived_viewport_data: [c],
    derived_viewport_indices: [2],
    derived_viewport_row_ids: ["c"],
    derived_viewport_selected_rows: [0],
    derived_viewport_selected_row_ids: ["c"],
    derived_viewport_selected_columns: ["count"],
  });
});

test("whichever of selected_rows and selected_row_ids is written, the other follows", () => {
  const table = open({ selected_row_ids: ["c", "nobody"] });
  expect(selection(table)).toEqual([[2], ["c"]]);
  expect(selection(table.write({ selected_rows: [3, 0, 9, -1] }))).toEqual([
    [3, 0],
    ["d", "a"],
  ]);
  expect(selection(table.write({ selected_row_ids: ["b"] }))).toEqual([[1], ["b"]]);
  expect(selection(table.write({ data: fruit(), selected_rows: [] }))).toEqual([[], []]);
});

test("selection follows ids through deleting, undoing and new data", () => {
  const table = open({ selected_rows: [1, 3] });
  table.controller.deleteRow(0);
  expect(selection(table)).toEqual([
    [0, 2],
    ["b", "d"],
  ]);
  table.controller.travel("undo");
  expect(selection(table)).toEqual([
    [1, 3],
    ["b", "d"],
  ]);
  expect(selection(table.write({ data: fruit().slice(2).reverse() }))).toEqual([[0], ["d"]]);
});

test("rows without ids keep their selection through deleting and editing", () => {
  const table = open({ data: nameless(), selected_rows: [1, 3] });
  table.controller.deleteRow(0);
  table.type(0, 0, "plum");
  expect(selection(table)).toEqual([[0, 2], []]);
  table.controller.deleteRow(0);
  expect(selection(table)).toEqual([[1], []]);
});

test("a row whose id is edited stays selected and active", () => {
  const table = open({ columns: undefined, selected_rows: [1] });
  table.type(1, 0, "z");
  expect([...selection(table), table.props.active_cell?.row_id]).toEqual([[1], ["z"], "z"]);
});

test("a custom table remembers the ids that were selected on other pages", () => {
  const table = open({ data: fruit().slice(0, 2), page_action: "custom", selected_rows: [1] });
  table.set({ page_current: 1 }).write({ data: fruit().slice(2) });
  expect(selection(table)).toEqual([[], ["b"]]);
  table.set(selectRows(table.props, [0, 1], true));
  table.controller.deleteRow(1);
  expect(selection(table.write({ data: fruit().slice(0, 2) }))).toEqual([[1], ["b", "c"]]);
  expect(selection(table.write({ selected_rows: [] }))).toEqual([[], []]);
});

test("state that comes before any rows waits for them", () => {
  const table = open({
    data: [],
    selected_rows: [2],
    page_size: 2,
    page_current: 1,
    active_cell: { row: 0, column: 1, column_id: "count" },
  });
  expect(table.write({ data: fruit() }).props).toMatchObject({
    selected_row_ids: ["c"],
    page_current: 1,
    active_cell: { row_id: "c" },
  });
});

test("the active cell follows its row through a sort, a torn range shrinks to it, and it goes when its row does", () => {
  const table = open();
  table.controller.select({ row: 0, column: 0 }, { row: 1, column: 1 });
  const cell = { row: 2, column: 0, row_id: "a", column_id: "name" };
  expect(table.set(byCount).props).toMatchObject({ active_cell: cell, end_cell: cell, selected_cells: [cell] });
  expect(table.set({ filter_query: "{name} = fig" }).props).toMatchObject({
    active_cell: undefined,
    selected_cells: [],
  });
});

test("a callback moves or clears the selection by writing active_cell alone", () => {
  const table = open();
  table.controller.select({ row: 0, column: 0 }, { row: 1, column: 1 });
  table.write({ active_cell: { row: 0, column: 0, row_id: "d", column_id: "count" } });
  expect(table.props.selected_cells).toEqual([{ row: 3, column: 1, row_id: "d", column_id: "count" }]);
  expect(table.write({ active_cell: null }).props.selected_cells).toEqual([]);
});

test("what speaks of a column that has gone is dropped, and nothing else", () => {
  const table = open({
    ...byCount,
    filter_query: "{count} > 9 and {id} != a",
    selected_columns: ["name", "count"],
    hidden_columns: ["count"],
  });
  expect(table.write({ columns: [fruitColumns[0]] }).props).toMatchObject({
    sort_by: [],
    filter_query: "{id} != a",
    selected_columns: ["name"],
    hidden_columns: [],
  });
});

test("the page is never past the last", () => {
  expect(open({ page_size: 1, page_current: 3 }).write({ data: fruit().slice(0, 2) }).props.page_current).toBe(1);
  expect(open({ page_action: "custom", page_current: 7 }).write({ page_count: 3 }).props.page_current).toBe(2);
});

test("the state is valid after any run of edits and callbacks", () => {
  const small = fc.nat(3);
  const action = fc.oneof(
    fc.shuffledSubarray(fruit()).map((data) => (table: Table) => table.write({ data: structuredClone(data) })),
    fc.shuffledSubarray(nameless()).map((data) => (table: Table) => table.write({ data: structuredClone(data) })),
    fc.shuffledSubarray([...fruitColumns]).map((columns) => (table: Table) => table.write({ columns })),
    small.map((page_current) => (table: Table) => table.write({ page_current })),
    small.map((at) => (table: Table) => table.set(selectRows(table.props, [at], true))),
    small.map((at) => (table: Table) => table.controller.deleteRow(at)),
    small.map((at) => (table: Table) => table.set({ filter_query: `{count} > ${at}` })),
    fc.tuple(small, small).map(
      ([a, b]) =>
        (table: Table) =>
          table.controller.select({ row: a, column: 0 }, { row: b, column: 1 }),
    ),
    fc.constantFrom(
      (table: Table) => table.set(byCount),
      (table: Table) => table.paste(0, 0, "1\t2\n3\t4\n5\t6"),
      (table: Table) => table.controller.travel("undo"),
      (table: Table) => table.controller.travel("redo"),
      (table: Table) =>
        table.controller.perform(deleteColumns(table.controller.table, table.controller.table.model.visible.slice(1))),
    ),
  );
  fc.assert(
    fc.property(fc.array(action, { maxLength: 12 }), (actions) => {
      const table = open({ page_size: 3 });
      for (const act of actions) {
        act(table);
        const { props, model } = table.controller.table;
        if (props.data.length === 0) continue;
        expect(props.selected_row_ids).toEqual(props.selected_rows.flatMap((at) => props.data[at]!.id ?? []));
        expect(props.page_current).toBeLessThan(model.page.count!);
        for (const cell of [props.active_cell, props.start_cell, props.end_cell, ...props.selected_cells])
          if (cell) expect(cell).toEqual(cellAt({ props, model }, cell));
      }
    }),
    seeded,
  );
});

test("a custom table keeps a page that comes with another filter, as after Back", () => {
  const table = open({
    page_action: "custom",
    filter_action: { type: "custom" },
    filter_query: "{count} = 9",
    page_count: 1,
  });
  expect(table.write({ filter_query: "", page_current: 5 }).write({ page_count: 9 }).props.page_current).toBe(5);
});

test("rows that are not a list of objects are refused with the reason", () => {
  for (const data of [{ name: ["pear"] }, [null]])
    expect(() => open({ data })).toThrow("data must be a list of objects");
});
