import { createHash } from "node:crypto";
import { callback, dashPage, dcc, html } from "tsdash";

const upload = dcc.Upload.id("upload");
const hashes = html.P.id("hashes");

export default dashPage({
  layout: (
    <main>
      <dcc.Upload id={upload} multiple>
        Drop files
      </dcc.Upload>
      <html.P id={hashes} />
    </main>
  ),
  callbacks: [
    callback({ inputs: { files: upload.files }, output: hashes.children }, async ({ files }) => {
      const hash = async (file: File) =>
        createHash("sha256")
          .update(new Uint8Array(await file.arrayBuffer()))
          .digest("hex");
      return (await Promise.all([files ?? []].flat().map(hash))).join();
    }),
  ],
});
