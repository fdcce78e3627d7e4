/** Writes docs/reference/ from the types and JSDoc of the components that `tsdash` exports. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { readComponents } from "./reference/read-components.mjs";
import { REFERENCE_FOLDER, renderPages } from "./reference/render-pages.mjs";

const pages = await renderPages(readComponents());
rmSync(REFERENCE_FOLDER, { recursive: true, force: true });
mkdirSync(REFERENCE_FOLDER, { recursive: true });
for (const [file, text] of pages) writeFileSync(path.join(REFERENCE_FOLDER, file), text);
console.log(`Wrote ${pages.size} pages to docs/reference.`);
