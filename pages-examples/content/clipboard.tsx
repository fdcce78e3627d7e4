import { callback, dashPage, dcc, html } from "tsdash";

const note = dcc.Textarea.id("note");
const rows = dcc.Input.id<number>("rows");
const copyTable = dcc.Clipboard.id("copy-table");

const line = { display: "flex", flexWrap: "wrap", alignItems: "center", gap: 8 } as const;

export default dashPage({
  layout: (
    <main>
      <h1>Copy to the clipboard</h1>

      <h2>From the page</h2>
      <p style={line}>
        <code id="command">npm run gallery</code>
        <dcc.Clipboard target_id="command" title="Copy the command" />
      </p>
      <p style={line}>
        <dcc.Textarea id={note} value="Change this note, then copy it." aria-label="Note" />
        <dcc.Clipboard target_id={note} title="Copy the note" />
      </p>

      <h2>From a callback</h2>
      <p style={line}>
        <html.Label htmlFor={rows}>Rows</html.Label>
        <dcc.Input id={rows} type="number" value={5} min={1} max={100} />
        <dcc.Clipboard id={copyTable} copied_children="Now paste it in a spreadsheet">
          Copy a table of squares
        </dcc.Clipboard>
      </p>
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: { clicks: copyTable.n_clicks },
        state: { count: rows.value },
        output: copyTable.content,
        preventInitialCall: true,
      },
      ({ count }) => {
        const numbers = Array.from({ length: Math.min(count ?? 1, 100) }, (_, at) => at + 1);
        return ["n\tsquare", ...numbers.map((n) => `${n}\t${n * n}`)].join("\n");
      },
    ),
  ],
});
