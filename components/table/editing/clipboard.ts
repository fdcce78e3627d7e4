/** Cells as Excel and Google Sheets put them on the clipboard: tabs between cells, and quotes only where they are needed. */

export function writeCells(rows: readonly (readonly string[])[]): string {
  const cell = (text: string) => (/^"|[\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const lines = rows.map((row) => row.map(cell).join("\t"));
  // A reader drops one line break at the end, which would take an empty last row with it.
  return lines.join("\n") + (lines.at(-1) === "" ? "\n" : "");
}

/**
 * The content and the end of a quoted cell. Spreadsheets leave a cell such as `"Heroes"` or `"5 inch` as it is,
 * so quotes count only if they enclose the whole cell and hold something that needs them.
 */
function quotedAt(text: string, start: number): { content: string; end: number } | undefined {
  if (text[start] !== '"') return undefined;
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  if (close < 0 || !"\t\r\n".includes(text.charAt(close + 1))) return undefined;
  const inside = text.slice(start + 1, close);
  if (!/["\t\r\n]/.test(inside)) return undefined;
  return { content: inside.replaceAll('""', '"').replace(/\r\n?/g, "\n"), end: close + 1 };
}

export function readCells(text: string): string[][] {
  const rows: string[][] = [];
  const plain = /[^\t\r\n]*/y;
  let row: string[] = [];
  for (let at = 0; at < text.length || row.length > 0;) {
    plain.lastIndex = at;
    const { content, end } = quotedAt(text, at) ?? { content: plain.exec(text)?.[0] ?? "", end: plain.lastIndex };
    row.push(content);
    at = end + (text.startsWith("\r\n", end) ? 2 : 1);
    if (text[end] === "\t") continue;
    rows.push(row);
    row = [];
  }
  return rows;
}

export interface CopiedCell {
  readonly text: string;
  /** It is text in the table, so a spreadsheet should not read it as a formula, a number or a date. */
  readonly isText: boolean;
}

/** The same cells as HTML, which spreadsheets prefer, and in which a cell can be marked as text. */
export function writeHtml(rows: readonly (readonly CopiedCell[])[]): string {
  const cell = ({ text, isText }: CopiedCell) => {
    const escaped = text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`).replace(/\r\n?|\n/g, "<br>");
    return `<td${isText ? ' class="t"' : ""}>${escaped}</td>`;
  };
  const style = 'td{white-space:pre-wrap}.t{mso-number-format:"\\@"}br{mso-data-placement:same-cell}';
  const body = rows.map((row) => `<tr>${row.map(cell).join("")}</tr>`).join("");
  return `<meta charset="utf-8"><style>${style}</style><table>${body}</table>`;
}
