import { renderToString } from "react-dom/server";
import { DataTable } from "tsdash";
import { expect, test } from "vitest";
import { captureLog } from "../support/harness.tsx";
import { fruit } from "./support.ts";

const count = (html: string, pattern: RegExp) => html.match(pattern)?.length ?? 0;

test("the server draws the sorted page, and only the first screen of a virtual table, without a warning", () => {
  const log = captureLog();
  const data = Array.from({ length: 5000 }, (_, n) => ({ n }));
  const shared = {
    data,
    sort_action: "native",
    sort_by: [{ column_id: "n", direction: "desc" }],
    filter_action: "native",
    row_selectable: "multi",
    row_deletable: true,
  } as const;
  const paged = renderToString(<DataTable {...shared} page_size={2} page_current={1} />);
  expect(paged.match(/(?<=>)\d{4}(?=<\/td)/g)).toEqual(["4997", "4996"]);
  const virtual = renderToString(
    <DataTable {...shared} virtualization page_action="none" fixed_rows={{ headers: true }} />,
  );
  expect(count(virtual, /data-row=/g)).toBe(22);
  expect(log()).toBe("");
});

test("a merged header is cut where the fixed columns end, also when two columns show one field", () => {
  const columns = ["name", "count", "name"].map((id) => ({ id, name: ["Fruit", id] }));
  const html = renderToString(
    <DataTable data={fruit()} columns={columns} merge_duplicate_headers fixed_columns={{ headers: true, data: 1 }} />,
  );
  expect([count(html, />Fruit</g), count(html, /colspan="2"/gi), count(html, /<th /g)]).toEqual([2, 1, 5]);
});

test("is_focused opens the active cell's editor, with its value in full", () => {
  const columns = [{ id: "a", name: "A", format: { specifier: ".0f" } }];
  const cell = { row: 0, column: 0, column_id: "a" };
  const html = renderToString(
    <DataTable
      data={[{ a: 1.25 }]}
      columns={columns}
      locale_format={{ decimal: "," }}
      editable
      is_focused
      active_cell={cell}
    />,
  );
  expect(html).toContain(">1,25</textarea>");
});

test("a css rule cannot close its style element", () => {
  const html = renderToString(<DataTable css={[{ selector: "td", rule: 'content: "</style><b>"' }]} />);
  expect(count(html, /<\/style>/g)).toBe(1);
});
