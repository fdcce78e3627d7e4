import { callback, dashPage, dcc, html, UserError } from "tsdash";
import { readTable, type ReadTableOptions, type Table } from "tsdash/data";

const upload = dcc.Upload.id("upload");
const dateOrder = dcc.RadioItems.id<"auto" | "DMY" | "MDY">("date-order");
const tables = html.Div.id("tables");

const SHOWN = 20;

function Preview({ name, table: { columns, rows } }: { name: string; table: Table }) {
  const align = (type: string) => ({ textAlign: type === "numeric" ? "end" : "start" }) as const;
  return (
    <div role="group" aria-label={name} tabIndex={0} style={{ overflowX: "auto", marginTop: 24 }}>
      <table style={{ whiteSpace: "nowrap" }}>
        <caption>
          {name} <small>{rows.length > SHOWN ? `${SHOWN} of ${rows.length}` : rows.length} rows</small>
        </caption>
        <thead>
          <tr>
            {columns.map(({ id, name, type }) => (
              <th key={id} style={align(type)}>
                {name} <small>{type}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, SHOWN).map((row, at) => (
            <tr key={at}>
              {columns.map(({ id, type }) => (
                <td key={id} style={align(type)}>
                  {String(row[id] ?? "")}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

async function preview(file: File, key: number, options: ReadTableOptions) {
  try {
    return <Preview key={key} name={file.name} table={await readTable(file, options)} />;
  } catch (error) {
    // Left alone, a UserError shows as a notice. Here one bad file must not hide the others.
    if (!(error instanceof UserError)) throw error;
    return (
      <p key={key} role="alert" style={{ color: "var(--dash-danger)" }}>
        {error.message}
      </p>
    );
  }
}

export default dashPage({
  layout: (
    <main>
      <h1>Upload a table</h1>
      <dcc.Upload id={upload} multiple>
        Drop CSV, xlsx or JSON files here, or <a>choose some</a>
      </dcc.Upload>
      <p>Dates such as 01/02/2024 have</p>
      <dcc.RadioItems
        id={dateOrder}
        aria-label="Order of dates"
        inline
        value="auto"
        options={[
          { value: "auto", label: "the order that the file shows" },
          { value: "DMY", label: "the day first" },
          { value: "MDY", label: "the month first" },
        ]}
      />
      <html.Div id={tables} />
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { files: upload.files, order: dateOrder.value }, output: tables.children },
      ({ files, order }) => {
        const options = order && order !== "auto" ? { dateOrder: order } : {};
        return Promise.all(files.map((file, at) => preview(file, at, options)));
      },
    ),
  ],
});
