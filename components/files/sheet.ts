/** Rows of cells, ready to be written to a file. */
export interface Sheet {
  /** The rows above the data: none, one or several. */
  readonly header: readonly (readonly string[])[];
  readonly rows: readonly (readonly unknown[])[];
}

/** A value as a spreadsheet can hold it. */
export type Cell = string | number | boolean | Date | null;

const bigintsAsText = (_name: string, value: unknown) => (typeof value === "bigint" ? String(value) : value);

export function cellOf(value: unknown): Cell {
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return Number.isNaN(value) ? null : Number.isFinite(value) ? value : String(value);
  // A spreadsheet keeps 15 digits of a number.
  if (typeof value === "bigint") return -1e15 < value && value < 1e15 ? Number(value) : String(value);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? null : value;
  return typeof value === "object" && value !== null ? JSON.stringify(value, bigintsAsText) : null;
}
