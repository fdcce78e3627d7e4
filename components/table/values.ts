/** What every part of the table must agree on about rows and the values in them. */

/** A row of a table that has no row type. */
export type AnyRow = Record<string, unknown>;
export type RowKey = string | number;

/** Reads one field. A dot is part of the name, and a name such as `constructor` finds nothing inherited. */
export function readerOf(field: string): (row: object) => unknown {
  return field in Object.prototype
    ? (row) => (Object.hasOwn(row, field) ? (row as AnyRow)[field] : undefined)
    : (row) => (row as AnyRow)[field];
}

export function fieldOf<T>(record: Readonly<Partial<Record<string, T>>> | null | undefined, field: string) {
  return record && Object.hasOwn(record, field) ? record[field] : undefined;
}

export function idOf(row: AnyRow | undefined): RowKey | undefined {
  const id = row?.id;
  return typeof id === "string" || typeof id === "number" ? id : undefined;
}

/** The ids of the rows at these indices. A row without one is left out. */
export function idsAt(data: readonly AnyRow[], indices: readonly number[]): RowKey[] {
  return indices.map((index) => idOf(data[index])).filter((id) => id !== undefined);
}

export function rowsAt<Row>(data: readonly Row[], indices: readonly number[]): Row[] {
  return indices.map((index) => data[index] as Row);
}

export function isNil(value: unknown): boolean {
  if (value instanceof Date) return Number.isNaN(value.getTime());
  return value === null || value === undefined || Number.isNaN(value);
}

export function isBlank(value: unknown): boolean {
  return value === "" || isNil(value);
}

/** A value as plain text. A `Date` is written in UTC, so that server and browser agree. */
export function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (isNil(value)) return "";
  if (value instanceof Date)
    return value
      .toISOString()
      .replace(/(T00:00:00)?\.000Z$|Z$/, "")
      .replace("T", " ");
  if (typeof value === "number" || typeof value === "boolean" || typeof value === "bigint") return String(value);
  return JSON.stringify(value, (_, item: unknown) => (typeof item === "bigint" ? String(item) : item));
}

/** Whether two values of a cell are the same, also after one has been to the server and back. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b || (isNil(a) && isNil(b))) return true;
  return typeof a === "object" && typeof b === "object" && textOf(a) === textOf(b);
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The number that a text spells in plain decimal digits. Unlike `Number`, it finds none in `""` or `"0x10"`. */
export function numberIn(text: string): number | undefined {
  const number = DECIMAL.test(text) ? Number(text) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** Whole numbers from `start` up to `end`, which is left out. */
export function range(start: number, end: number): number[] {
  const numbers = new Array<number>(Math.max(0, end - start));
  for (let at = 0; at < numbers.length; at++) numbers[at] = start + at;
  return numbers;
}

export function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}
