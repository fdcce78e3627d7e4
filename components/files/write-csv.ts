import { cellOf, type Sheet } from "./sheet.ts";

const STARTS_FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?$/;
/** Semicolons and tabs too, as a spreadsheet may be set to split at them. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

function field(value: unknown): string {
  const cell = cellOf(value);
  if (cell instanceof Date) return cell.toISOString();
  if (typeof cell !== "string") return String(cell ?? "");
  // Quotes do not keep a spreadsheet from running a formula. An apostrophe does.
  const text = STARTS_FORMULA.test(cell) && !NEGATIVE_NUMBER.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** CSV in UTF-8, with the byte-order mark without which Excel assumes a code page. */
export function writeCsv({ header, rows }: Sheet): Blob {
  const lines = [...header, ...rows].map((row) => `${row.map(field).join(",") || '""'}\r\n`);
  return new Blob(["\uFEFF", lines.join("")], { type: "text/csv;charset=utf-8" });
}
