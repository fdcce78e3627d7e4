export { readTable } from "../lib/data/read-table.ts";
export type { ReadTableOptions, Table } from "../lib/data/table.ts";
