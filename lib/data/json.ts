/** JSON and JSON Lines, in the shapes in which APIs and pandas write tables. */
import { messageOf } from "../../dash-runtime/graph/errors.ts";
import { isList, isRecord, own } from "../../dash-runtime/graph/plain.ts";
import { checkCells, checkColumns, lineAt, quote, Refusal } from "./refusal.ts";
import type { Cell, Grid, Settings } from "./table.ts";

const DEEPEST = 200;
const isIndex = (name: string) => /^\d+$/.test(name);

/** The position of the quotation mark that ends the string which starts at `start`. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text.charCodeAt(at) !== 0x22) at += text.charCodeAt(at) === 0x5c ? 2 : 1;
  return at;
}

/**
 * One pass before the parser, which refuses what is too large and mends what the parser would lose: long ids
 * become strings and Python's NaN and Infinity are understood. It also lists the first keys, as objects put those like "2024" first.
 */
function prepare(text: string, settings: Settings): { json: string; keys: Set<string> } {
  const special = /-?(?:NaN|Infinity)|-?\d{16,}(?![\d.eE])/y;
  const keys = new Set<string>();
  const parts: string[] = [];
  let [depth, values, copied, atValue] = [0, 0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character <= " ") continue;
    if (character === '"') {
      const start = at;
      at = endOfString(text, at);
      if (values < 20_000 && /^\s*:/.test(text.slice(at + 1, at + 9))) keys.add(text.slice(start, at + 1));
    } else if (character === ",") checkCells(++values, settings);
    else if (character === "]" || character === "}") depth--;
    else if (character === "[" || character === "{") {
      if (depth === 0) checkCells(++values, settings);
      if (++depth > DEEPEST) throw new Refusal(`It is nested more than ${DEEPEST} deep. Save it as a list of records.`);
    } else if (atValue) {
      special.lastIndex = at;
      const found = special.exec(text)?.[0];
      if (found) {
        parts.push(
          text.slice(copied, at),
          /\d/.test(found) ? `"${found}"` : found.replace(/-?NaN/, "null").replace("Infinity", "1e999"),
        );
        copied = at + found.length;
      }
    }
    atValue = character === ":" || character === "," || character === "[";
  }
  return { json: parts.join("") + text.slice(copied), keys };
}

function parse(json: string, settings: Settings): unknown {
  const invalid = (line: number | undefined, error: unknown) =>
    new Refusal(
      `${line ? `Line ${line}` : "It"} is not valid JSON: ${messageOf(error).replace(/(?: in JSON)? at position .*|, (?:\.\.\.)?".*/s, "")}. Correct it, or export it again.`,
    );
  try {
    return JSON.parse(json);
  } catch (error) {
    const items: unknown[] = [];
    for (const { 0: line, index } of json.matchAll(/\S[^\n]*/g)) {
      try {
        items.push(JSON.parse(line));
      } catch (lineError) {
        if (items.length > 0) throw invalid(lineAt(json, index), lineError);
        const position = /position (\d+)/.exec(messageOf(error))?.[1];
        throw invalid(position ? lineAt(json, Number(position)) : undefined, error);
      }
      checkCells(items.length, settings);
    }
    return items;
  }
}

function cellOf(value: unknown): Cell {
  if (typeof value === "number" || typeof value === "boolean") return value;
  if (typeof value === "string") return value === "" ? null : value;
  return value === null || value === undefined ? null : JSON.stringify(value);
}

function gridOf(rows: Cell[][], names?: readonly string[]): Grid {
  const numbers = rows.flatMap((row, at) => (row.some((cell) => cell !== null) ? [at + 1] : []));
  return { rows: numbers.map((number) => rows[number - 1] ?? []), numbers, names, typed: true };
}

function inFileOrder(names: string[], keys: Set<string>): string[] {
  if (!names.some(isIndex)) return names;
  const order = new Map([...keys].map((key, at) => [JSON.parse(key) as string, at]));
  return names.sort((a, b) => (order.get(a) ?? order.size) - (order.get(b) ?? order.size));
}

export function readJson(text: string, settings: Settings): Grid {
  const { json, keys } = prepare(text, settings);

  function fromList(items: readonly unknown[]): Grid {
    if (items.length > 0 && items.every(isList)) return gridOf(items.map((row) => row.map(cellOf)));
    const found = new Set<string>();
    for (const [at, item] of items.entries()) {
      if (isRecord(item)) for (const name in item) found.add(name);
      else if (item !== null)
        throw new Refusal(`Item ${at + 1} of its list is ${quote(cellOf(item))}. Save it as a list of records.`);
    }
    checkColumns(found.size);
    checkCells(found.size * items.length, settings);
    const names = inFileOrder([...found], keys);
    return gridOf(
      items.map((item) => (isRecord(item) ? names.map((name) => cellOf(own(item, name))) : [])),
      names,
    );
  }

  function fromColumns(columns: Record<string, unknown>): Grid {
    const names = inFileOrder(Object.keys(columns), keys);
    const cells = names.map((name) => columns[name] as Record<string, unknown>);
    const indexes = new Set(cells.flatMap((column) => Object.keys(column)));
    checkCells(names.length * indexes.size, settings);
    return gridOf(
      [...indexes].map((index) => cells.map((column) => cellOf(column[index]))),
      names,
    );
  }

  function fromValue(value: unknown): Grid {
    if (isList(value)) return fromList(value);
    if (!isRecord(value)) throw new Refusal("It holds a single value. Save it as a list of records.");
    const { columns, data } = value;
    if (isList(columns) && columns.every((name) => typeof name !== "object") && isList(data) && data.every(isList))
      return { ...fromList(data), names: columns.map(String) };

    const entries = Object.entries(value);
    const tables = entries.filter(
      ([, item]) => isList(item) && item.length > 0 && typeof item[0] === "object" && item[0],
    );
    if (tables.length > 1)
      throw new Refusal(
        `It holds several lists of records, such as ${quote(tables[0]?.[0])} and ${quote(tables[1]?.[0])}. Save the one that you want by itself.`,
      );
    if (tables[0]) return fromValue(tables[0][1]);

    const items = Object.values(value);
    if (items.length > 0 && items.every(isList)) {
      if (items.every(({ length }) => length === items[0]?.length)) return fromColumns(value);
      throw new Refusal("Its lists differ in length, so they are not columns. Save it as a list of records.");
    }
    if (items.length === 0 || !items.every(isRecord)) return fromList([value]);
    if (items.every((column) => Object.keys(column).every(isIndex))) return fromColumns(value);
    if (items.length === 1) return fromValue(items[0]);
    throw new Refusal("It is unclear whether its outer keys name rows or columns. Save it as a list of records.");
  }

  return fromValue(parse(json, settings));
}
