import { callback, dashPage, dcc, html } from "tsdash";

const upload = dcc.Upload.family<string, string>("upload");
const chosen = html.P.family<string>("chosen");

export default dashPage({
  layout: (
    <main>
      <h1>Ways to ask for a file</h1>

      <h2>The default</h2>
      <dcc.Upload id={upload.at("default")} />
      <html.P id={chosen.at("default")} />

      <h2>A button</h2>
      <dcc.Upload id={upload.at("button")}>
        <button type="button">Upload a file</button>
      </dcc.Upload>
      <html.P id={chosen.at("button")} />

      <h2>A link</h2>
      <dcc.Upload
        id={upload.at("link")}
        style={{ width: "fit-content", minHeight: 0, padding: 0, border: 0, background: "none" }}
      >
        <a>Attach a file</a>
      </dcc.Upload>
      <html.P id={chosen.at("link")} />

      <h2>Your own styles</h2>
      <dcc.Upload
        id={upload.at("styled")}
        accept="application/pdf"
        style={{ height: 120, borderWidth: 2, borderRadius: 16, borderColor: "var(--dash-series-3)" }}
        style_active={{ fontWeight: 600 }}
        style_reject={{ textDecoration: "line-through" }}
      >
        Drop a PDF document here
      </dcc.Upload>
      <html.P id={chosen.at("styled")} />
    </main>
  ),
  callbacks: [
    // No callback reads files or contents, so only the name leaves the browser.
    callback({ inputs: { name: upload.match.filename }, output: chosen.match.children }, ({ name }) =>
      name ? `You chose ${name}.` : "No file yet.",
    ),
  ],
});
