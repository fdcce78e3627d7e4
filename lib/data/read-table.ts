import { UserError } from "../../dash-runtime/graph/errors.ts";
import { buildTable } from "./build-table.ts";
import { readCsv } from "./csv.ts";
import { decodeText } from "./decode-text.ts";
import { readJson } from "./json.ts";
import { quote, Refusal } from "./refusal.ts";
import { resolveSettings } from "./settings.ts";
import { bytesOf, formatOfText, isZip, withoutFence, type Source } from "./source.ts";
import type { Grid, ReadTableOptions, Settings, Table } from "./table.ts";

async function readGrid(source: Source, name: string, settings: Settings): Promise<Grid> {
  const bytes = await bytesOf(source, settings);
  if (isZip(bytes) || settings.format === "xlsx") return (await import("./xlsx/workbook.ts")).readXlsx(bytes, settings);
  const text = withoutFence(decodeText(bytes, settings.encoding));
  if (!/[^\s,;]/.test(text)) throw new Refusal("It is empty.");
  return (settings.format ?? formatOfText(text, name)) === "json" ? readJson(text, settings) : readCsv(text, settings);
}

/**
 * Reads CSV, TSV, JSON, JSON Lines or xlsx, from a `File`, bytes or Upload's `contents`, on the server.
 * A file that is ambiguous, damaged or too large rejects with a `UserError` that says what to do.
 */
export async function readTable(source: Source, options: ReadTableOptions = {}): Promise<Table> {
  const settings = resolveSettings(options);
  const name = source instanceof File ? source.name : "";
  try {
    return await buildTable(await readGrid(source, name, settings), settings);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new UserError(`${name ? quote(name) : "The file"} cannot be read. ${error.message}`, { cause: error.cause });
  }
}
