import { checkCells, checkColumns, Refusal } from "../refusal.ts";
import { isFilled, type Cell, type Grid, type Settings } from "../table.ts";
import { damaged, type Archive, type Attributes } from "./archive.ts";
import type { NumberReader } from "./number-formats.ts";

/** What the sheets of a workbook share. */
export interface Shared {
  readonly strings: readonly (string | null)[];
  readonly readers: readonly (NumberReader | undefined)[];
}

function cleanText(text: string): string | null {
  const unescaped = text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return unescaped.replace(/\r\n?/g, "\n").trim() || null;
}

/** Joins the runs of a string, without the readings that Japanese workbooks add to it. */
function textCollector() {
  let [text, phonetic] = ["", false];
  return {
    open(name: string) {
      if (name === "rPh") phonetic = true;
    },
    close(name: string, content: string) {
      if (name === "rPh") phonetic = false;
      else if (name === "t" && !phonetic) text += content;
    },
    take() {
      const whole = text;
      text = "";
      return whole;
    },
  };
}

export async function readStrings(archive: Archive, path: string, settings: Settings): Promise<Shared["strings"]> {
  const strings: (string | null)[] = [];
  const runs = textCollector();
  await archive.read(path, {
    open: (name) => runs.open(name),
    close(name, text) {
      if (name === "si") checkCells(strings.push(cleanText(runs.take())), settings);
      else runs.close(name, text);
    },
  });
  return strings;
}

/** The column of an address such as AB12, from 0. */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) > 64; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return column - 1;
}

function valueOf({ t: type, s: style }: Attributes, text: string, { strings, readers }: Shared): Cell {
  if (type === "str" || type === "inlineStr" || type === "e" || type === "d") return cleanText(text);
  if (text.trim() === "") return null;
  if (type === "b") return text === "1" || text === "true";
  const number = Number(text);
  const value = type === "s" ? strings[number] : Number.isFinite(number) ? number : undefined;
  if (value === undefined) throw damaged();
  if (typeof value !== "number") return value;
  if (Math.abs(value) >= 1e15 && /^-?\d+$/.test(text)) return text;
  return readers[Number(style ?? 0)]?.(value) ?? value;
}

/** A cell that is merged downwards shows its value beside each of those rows. */
function fillMerged({ rows, numbers }: Grid, ranges: readonly string[], settings: Settings): void {
  const positions = new Map(ranges.length > 0 ? numbers.map((number, at) => [number, at]) : []);
  let filled = 0;
  for (const range of ranges) {
    const [top = 0, bottom = 0] = range.match(/\d+/g)?.map(Number) ?? [];
    const [first = rows.length, column] = [positions.get(top), columnOf(range)];
    const value = rows[first]?.[column];
    for (let at = first + 1; isFilled(value) && (numbers[at] ?? Infinity) <= bottom; at++) {
      const row = rows[at] ?? [];
      checkCells((filled += Math.max(1, column - row.length)), settings);
      row[column] ??= value;
    }
  }
}

export async function readSheet(archive: Archive, path: string, shared: Shared, settings: Settings): Promise<Grid> {
  const grid: Grid = { rows: [], numbers: [] };
  const merged: string[] = [];
  const runs = textCollector();
  let row: Grid["rows"][number] = [];
  let [number, column, cells] = [0, 0, 0];
  let cell: Attributes = {};
  let stored: string | undefined;
  let hasFormula = false;

  function endCell(): void {
    const inline = runs.take();
    if (hasFormula && !inline && (stored === undefined || (stored === "" && cell.t !== "str")))
      throw new Refusal(
        `Cell ${cell.r ?? `${column + 1} of row ${number}`} has a formula that was never calculated. Open the workbook in a spreadsheet program and save it again.`,
      );
    const value = valueOf(cell, stored ?? inline, shared);
    if (value === null) return;
    // One long text that many cells share is small only in the file.
    if (cell.t === "s") archive.count(String(value).length);
    checkColumns(column + 1);
    checkCells(cells + column, settings);
    row[column] = value;
  }

  await archive.read(path, {
    open(name, attributes) {
      if (name === "c") {
        [cell, stored, hasFormula] = [attributes, undefined, false];
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        if (column < 0) throw damaged();
      } else if (name === "row") [row, column, number] = [[], -1, Number(attributes.r ?? number + 1)];
      else if (name === "f") hasFormula = true;
      else if (name === "mergeCell") checkCells(merged.push(attributes.ref ?? ""), settings);
      else runs.open(name);
    },
    close(name, text) {
      if (name === "v") stored = text;
      else if (name === "c") endCell();
      else if (name !== "row") runs.close(name, text);
      else if (row.length > 0) {
        cells += row.length;
        // An array that has grown keeps room for more, and a copy does not.
        grid.rows.push(row.slice());
        grid.numbers.push(number);
      }
    },
  });
  fillMerged(grid, merged, settings);
  return grid;
}
