import fc from "fast-check";
import { queryRows, UserError } from "tsdash";
import { expect, test } from "vitest";
import { sheetOf } from "../../../components/table/rows/export.ts";
import { fruit, seeded, Table } from "./support.ts";

const sorted = (values: unknown[], direction: "asc" | "desc", more = {}) =>
  queryRows(
    values.map((a) => ({ a })),
    { sort_by: [{ column_id: "a", direction }], ...more },
  ).data.map(({ a }) => a);

test("numbers sort before text, text without regard to case and accents, and nulls last in both directions", () => {
  const values = ["Zoo", null, 10, "école", NaN, 9, "apple", -Infinity, "Fig"];
  expect(sorted(values, "asc")).toEqual([-Infinity, 9, 10, "apple", "école", "Fig", "Zoo", null, NaN]);
  expect(sorted(values, "desc")).toEqual(["Zoo", "Fig", "école", "apple", 10, 9, -Infinity, null, NaN]);
});

test("texts that differ only in case keep their order", () => {
  expect(sorted(["b", "A", "B", "a", "b", "A"], "desc")).toEqual(["b", "B", "b", "A", "a", "A"]);
});

test("sort_as_null sends values last, and a column's own list overrides the table's", () => {
  expect(sorted([2, -1, 1], "asc", { sort_as_null: [-1] })).toEqual([1, 2, -1]);
  const columns = [{ id: "a", name: "A", sort_as_null: [1] }];
  expect(sorted([2, -1, 1], "asc", { sort_as_null: [-1], columns })).toEqual([-1, 2, 1]);
});

test("the pages of a sort by two columns make up a plain stable sort, and match the table's own", () => {
  const small = fc.integer({ min: 0, max: 3 });
  fc.assert(
    fc.property(
      fc.array(fc.record({ a: small, b: small }), { maxLength: 30 }),
      fc.integer({ min: 1, max: 9 }),
      (given, page_size) => {
        const rows = Object.freeze(given.map((row, id) => ({ ...row, id })));
        const sort_by = [
          { column_id: "a", direction: "desc" },
          { column_id: "b", direction: "asc" },
        ] as const;
        const query = { filter_query: "{b} != 2", sort_by, page_size };
        const { page_count, row_count } = queryRows(rows, query);
        const pages = [...Array(page_count).keys()].map(
          (page_current) => queryRows(rows, { ...query, page_current }).data,
        );
        const expected = rows.filter(({ b }) => b !== 2).sort((x, y) => y.a - x.a || x.b - y.b);
        expect([pages.flat(), row_count]).toEqual([expected, expected.length]);
        const table = new Table({
          data: rows,
          ...query,
          page_current: 99,
          filter_action: "native",
          sort_action: "native",
        });
        expect(table.derived.derived_viewport_data).toEqual(pages.at(-1));
      },
    ),
    { ...seeded, numRuns: 100 },
  );
});

test("a page or a size that makes no sense gives the nearest that does", () => {
  const ids = (page_current: number, page_size: number) =>
    queryRows(fruit(), { page_current, page_size })
      .data.map(({ id }) => id)
      .join("");
  expect([ids(9, 3), ids(-1, 3), ids(NaN, 0), ids(1.5, 2), ids(0, Infinity)]).toEqual(["d", "abc", "a", "cd", "abcd"]);
  expect(queryRows([], {})).toEqual({ data: [], page_count: 1, row_count: 0 });
});

test("an invalid query and an endless sort are errors for the user", () => {
  expect(() => queryRows([], { filter_query: "{a} >" })).toThrow(
    new UserError("The filter is not valid at character 6. Expected a value."),
  );
  expect(() => queryRows([], { sort_by: Array(33).fill({ column_id: "a", direction: "asc" }) })).toThrow(
    "Sort by fewer",
  );
});

test("the export holds all pages, filtered and sorted, under the headers asked for", () => {
  const table = new Table({
    data: fruit(),
    columns: [
      { id: "id", name: "Id" },
      { id: "name", name: ["Fruit", "Name"] },
      { id: "count", name: ["Fruit", "Count"] },
    ],
    hidden_columns: ["id"],
    merge_duplicate_headers: true,
    filter_action: "native",
    filter_query: "{count} > 2",
    sort_action: "native",
    sort_by: [{ column_id: "name", direction: "asc" }],
    page_size: 1,
  });
  const sheet = (changes) => sheetOf(table.write(changes).controller.table);
  expect(sheet({})).toEqual({
    header: [["name", "count"]],
    rows: [
      ["fig", 4],
      ["pear", 3],
    ],
  });
  expect(sheet({ export_headers: "names" }).header).toEqual([
    ["Fruit", "Fruit"],
    ["Name", "Count"],
  ]);
  expect(sheet({ export_headers: "display" }).header).toEqual([
    ["Fruit", ""],
    ["Name", "Count"],
  ]);
  expect(sheet({ export_headers: "none", export_columns: "all" })).toEqual({
    header: [],
    rows: [
      ["c", "fig", 4],
      ["a", "pear", 3],
    ],
  });
});
