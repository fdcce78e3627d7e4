import { saveBlob } from "./save-blob.ts";
import type { Sheet } from "./sheet.ts";

export type RowsFormat = "csv" | "xlsx";

/** Saves rows as a file, and loads the writer when it is first needed. It rejects, with the reason, if xlsx cannot hold them. */
export async function saveRows({
  format,
  filename,
  ...sheet
}: Sheet & { readonly format: RowsFormat; readonly filename: string }): Promise<void> {
  const write =
    format === "xlsx" ? (await import("./write-xlsx.ts")).writeXlsx : (await import("./write-csv.ts")).writeCsv;
  saveBlob(await write(sheet), filename);
}
