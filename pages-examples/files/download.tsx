import { readFile } from "node:fs/promises";
import { callback, dashPage, dcc, html } from "tsdash";
import { readTable } from "tsdash/data";

const note = dcc.Textarea.id("note");
const saveNote = html.Button.id("save-note");
const format = dcc.RadioItems.id<"csv" | "xlsx">("format");
const saveRows = html.Button.id("save-rows");
const saveBytes = html.Button.id("save-bytes");
const noteFile = dcc.Download.id("note-file");
const rowsFile = dcc.Download.id("rows-file");
const bytesFile = dcc.Download.id("bytes-file");

const readWeather = () => readFile("node_modules/vega-datasets/data/seattle-weather.csv");

export default dashPage({
  layout: (
    <main>
      <h1>Download</h1>

      <h2>Text</h2>
      <dcc.Textarea id={note} aria-label="Note" value="Whatever you type here is saved." style={{ width: "100%" }} />
      <p>
        <html.Button id={saveNote}>Save the note</html.Button>
      </p>
      <dcc.Download id={noteFile} />

      <h2>Rows</h2>
      <dcc.RadioItems id={format} aria-label="Format" options={["csv", "xlsx"]} value="csv" inline />
      <p>
        <html.Button id={saveRows}>Save the days of frost</html.Button>
      </p>
      <dcc.Download id={rowsFile} />

      <h2>Bytes</h2>
      <p>
        <html.Button id={saveBytes}>Save the whole file</html.Button>
      </p>
      <dcc.Download id={bytesFile} />

      <small>Seattle weather, 2012 to 2015: NOAA, through vega-datasets.</small>
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: { clicks: saveNote.n_clicks },
        state: { text: note.value },
        output: noteFile.data,
        preventInitialCall: true,
      },
      ({ text }) => ({ filename: "note.txt", content: text ?? "" }),
    ),
    callback(
      {
        inputs: { clicks: saveRows.n_clicks },
        state: { format: format.value },
        output: rowsFile.data,
        preventInitialCall: true,
      },
      async ({ format }) => {
        const { columns, rows } = await readTable(await readWeather());
        return { filename: `frost.${format ?? "csv"}`, columns, rows: rows.filter((day) => Number(day.temp_min) < 0) };
      },
    ),
    callback(
      { inputs: { clicks: saveBytes.n_clicks }, output: bytesFile.data, preventInitialCall: true },
      async () => ({
        filename: "seattle-weather.csv",
        content: await readWeather(),
        type: "text/csv",
      }),
    ),
  ],
});
