import { callback, dashPage, DataTable, html, patch, type DataTableColumn } from "tsdash";

/** A user can empty any cell, and add columns of their own. */
interface Line {
  id: number;
  item?: string | null;
  due?: string | null;
  quantity?: number | null;
  price?: number | null;
  total?: number | null;
  [note: `note ${number}`]: string | null;
}

const table = DataTable.id<Line>("order");
const addRow = html.Button.id("add-row");
const addColumn = html.Button.id("add-column");
const changes = html.P.id("changes");

const withTotal = (line: Line): Line => ({ ...line, total: (line.quantity ?? 0) * (line.price ?? 0) });

const lines = [
  { id: 1, item: "Green tea", due: "2025-03-03", quantity: 12, price: 4.5 },
  { id: 2, item: "Oat milk", due: "2025-03-05", quantity: 30, price: 1.8 },
  { id: 3, item: "Paper cups", due: "2025-03-10", quantity: 500, price: 0.06 },
].map(withTotal);

const money = { specifier: "$,.2f" };
const columns: DataTableColumn<Line>[] = [
  { id: "item", name: "Item", type: "text", renamable: true },
  { id: "due", name: "Due", type: "datetime", clearable: true, hideable: true, deletable: true },
  { id: "quantity", name: "Quantity", type: "numeric" },
  { id: "price", name: "Price", type: "numeric", format: money },
  { id: "total", name: "Total", type: "numeric", format: money, editable: false },
];

export default dashPage({
  layout: (
    <main>
      <h1>Editing</h1>
      <p>
        Type over a cell, or double-click it. Shift and the arrow keys select a range, Delete empties it, and Ctrl+Z
        undoes. Copy and paste work with spreadsheets.
      </p>
      <DataTable
        id={table}
        aria-label="Order"
        data={lines}
        columns={columns}
        editable
        row_deletable
        export_format="xlsx"
        style_data_conditional={[{ if: { column_editable: false }, backgroundColor: "var(--dash-surface-muted)" }]}
      />
      <p>
        <html.Button id={addRow}>Add a row</html.Button> <html.Button id={addColumn}>Add a column</html.Button>
      </p>
      <html.P id={changes}>Nothing has changed.</html.P>
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: { edited: table.data_timestamp },
        state: { data: table.data, before: table.data_previous },
        outputs: { data: table.data, text: changes.children },
        preventInitialCall: true,
      },
      ({ data, before }) => {
        const old = new Map(before?.map((line) => [line.id, JSON.stringify(line)]));
        const changed = data.filter((line) => old.get(line.id) !== JSON.stringify(line)).map(({ id }) => id);
        return {
          data: data.map(withTotal),
          text: `${data.length} rows. Last changed: ${changed.join(", ") || "none"}.`,
        };
      },
    ),
    callback(
      {
        inputs: { clicks: addRow.n_clicks },
        state: { ids: table.derived_virtual_row_ids },
        output: table.data,
        allowDuplicate: true,
        preventInitialCall: true,
        concurrency: "queue",
      },
      ({ ids }) => patch(table.data).append(withTotal({ id: Math.max(0, ...ids) + 1 })),
    ),
    callback(
      { inputs: { clicks: addColumn.n_clicks }, output: table.columns, preventInitialCall: true, concurrency: "queue" },
      ({ clicks }) =>
        patch(table.columns).append({
          id: `note ${clicks}`,
          name: `Note ${clicks}`,
          type: "text",
          renamable: true,
          deletable: true,
        }),
    ),
  ],
});
