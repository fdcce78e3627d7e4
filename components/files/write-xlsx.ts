/** A workbook of one sheet. It holds no formulas: text is written as text, whatever it starts with. */
import { strToU8, Zip, ZipDeflate } from "fflate";
import { cellOf, type Sheet } from "./sheet.ts";

const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;
const LONGEST_TEXT = 32_767;
/** The page gets a turn after this many cells. */
const CELLS_AT_ONCE = 50_000;

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const PROLOG = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** Positions in `cellXfs`. `quoted` keeps text from becoming a formula when someone edits the cell. */
const STYLE = { plain: 0, header: 1, quoted: 2, day: 3, moment: 4 };

const relations = (...links: [type: string, target: string][]) =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links
    .map(([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`)
    .join("")}</Relationships>`;

const FIXED_PARTS = {
  "[Content_Types].xml":
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    '<Default Extension="xml" ContentType="application/xml"/>' +
    `<Override PartName="/xl/workbook.xml" ContentType="${TYPES}.sheet.main+xml"/>` +
    `<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPES}.worksheet+xml"/>` +
    `<Override PartName="/xl/styles.xml" ContentType="${TYPES}.styles+xml"/></Types>`,
  "_rels/.rels": relations(["officeDocument", "xl/workbook.xml"]),
  "xl/_rels/workbook.xml.rels": relations(["worksheet", "worksheets/sheet1.xml"], ["styles", "styles.xml"]),
  "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  "xl/styles.xml":
    `<styleSheet ${MAIN}><numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/>` +
    '<numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/></numFmts>' +
    '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
    '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf numFmtId="0" fontId="0"/></cellStyleXfs>' +
    '<cellXfs count="5"><xf numFmtId="0" xfId="0"/><xf numFmtId="0" xfId="0" fontId="1" applyFont="1" quotePrefix="1"/>' +
    '<xf numFmtId="0" xfId="0" quotePrefix="1"/><xf numFmtId="164" xfId="0" applyNumberFormat="1"/>' +
    '<xf numFmtId="165" xfId="0" applyNumberFormat="1"/></cellXfs>' +
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
};

/** What XML cannot hold is spelt `_x000B_`, and so is an underscore that would be taken for that. */
function escapeText(text: string): string {
  return (
    text
      // eslint-disable-next-line no-control-regex -- these are the characters to escape
      .replace(/[\0-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[\dA-Fa-f]{4})/g, (character) => {
        return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
      })
      .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)
  );
}

function columnName(column: number): string {
  return (column < 26 ? "" : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

function cellXml(value: unknown, address: string, inHeader: boolean): string {
  const cell = cellOf(value);
  if (cell === null || cell === "") return "";
  if (typeof cell === "number") return `<c r="${address}"><v>${cell}</v></c>`;
  if (typeof cell === "boolean") return `<c r="${address}" t="b"><v>${Number(cell)}</v></c>`;
  if (cell instanceof Date) {
    const days = cell.getTime() / 86_400_000 + 25_569;
    // Spreadsheets disagree on the days before March 1900, and end with the year 9999.
    if (days < 61 || days >= 2_958_466) return cellXml(cell.toISOString(), address, inHeader);
    return `<c r="${address}" s="${Number.isInteger(days) ? STYLE.day : STYLE.moment}"><v>${days}</v></c>`;
  }
  if (cell.length > LONGEST_TEXT)
    throw new RangeError(`Cell ${address} has ${cell.length} characters, and xlsx holds ${LONGEST_TEXT}. Use CSV.`);
  const style = inHeader ? STYLE.header : /^[=+\-@]/.test(cell) ? STYLE.quoted : STYLE.plain;
  return `<c r="${address}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escapeText(cell)}</t></is></c>`;
}

/** Wide enough for the first rows, since a date that does not fit shows as ####. */
function widthsXml(rows: Sheet["rows"], columns: number): string {
  const sample = rows.slice(0, 200);
  const widths = Array.from({ length: columns }, (_, at) => {
    const lengths = sample.map((row) => (row[at] instanceof Date ? 19 : String(cellOf(row[at]) ?? "").length));
    return `<col min="${at + 1}" max="${at + 1}" width="${Math.min(60, Math.max(8, ...lengths) + 2)}" customWidth="1"/>`;
  });
  return columns > 0 ? `<cols>${widths.join("")}</cols>` : "";
}

export async function writeXlsx({ header, rows }: Sheet): Promise<Blob> {
  const all = [...header, ...rows];
  const columns = all.reduce((most, row) => Math.max(most, row.length), 0);
  if (all.length > MOST_ROWS || columns > MOST_COLUMNS)
    throw new RangeError(
      `There are ${all.length} rows of ${columns} columns, and xlsx holds ${MOST_ROWS} of ${MOST_COLUMNS}. Use CSV.`,
    );

  // The streams that work on this thread: the others need a worker, which a content security policy may forbid.
  const chunks: BlobPart[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const add = (name: string) => {
    const part = new ZipDeflate(name, { level: 3 });
    zip.add(part);
    return part;
  };
  for (const [name, xml] of Object.entries(FIXED_PARTS)) add(name).push(strToU8(PROLOG + xml), true);

  const sheet = add("xl/worksheets/sheet1.xml");
  const names = Array.from({ length: columns }, (_, at) => columnName(at));
  const rowsAtOnce = Math.ceil(CELLS_AT_ONCE / (columns + 1));
  let xml = `${PROLOG}<worksheet ${MAIN}>${widthsXml(all, columns)}<sheetData>`;
  for (const [at, row] of all.entries()) {
    const cells = names.map((name, column) => cellXml(row[column], `${name}${at + 1}`, at < header.length));
    xml += `<row r="${at + 1}">${cells.join("")}</row>`;
    if ((at + 1) % rowsAtOnce > 0) continue;
    sheet.push(strToU8(xml));
    xml = "";
    await new Promise((resolve) => setTimeout(resolve));
  }
  sheet.push(strToU8(`${xml}</sheetData></worksheet>`), true);
  zip.end();
  return new Blob(chunks, { type: `${TYPES}.sheet` });
}
