import { callback, dashPage, dcc, html } from "tsdash";

// With `multiple`, contents, filename and last_modified are lists.
const upload = dcc.Upload.id<string[]>("upload");
const images = html.Div.id("images");

export default dashPage({
  layout: (
    <main>
      <h1>Upload images</h1>
      <dcc.Upload id={upload} multiple accept="image/*" max_size={5 * 1024 * 1024}>
        Drop images of up to 5 MB here, or <a>choose some</a>
      </dcc.Upload>
      <html.Div id={images} style={{ display: "flex", flexWrap: "wrap", gap: 16, marginTop: 16 }} />
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: { contents: upload.contents },
        state: { names: upload.filename, times: upload.last_modified },
        output: images.children,
      },
      ({ contents, names, times }) =>
        contents?.map((url, at) => (
          <figure key={at} style={{ margin: 0, width: 240, overflowWrap: "anywhere" }}>
            <img src={url} alt={`Upload ${at + 1}`} style={{ maxWidth: "100%" }} />
            <figcaption>
              {names?.[at]} <small>changed {new Date(1000 * (times?.[at] ?? 0)).toUTCString()}</small>
            </figcaption>
          </figure>
        )) ?? null,
    ),
  ],
});
