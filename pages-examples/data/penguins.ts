import { readVegaJson } from "./vega.ts";

export const PENGUINS_CREDIT = "Data: Kristen Gorman and Palmer Station Antarctica LTER (CC0), from vega-datasets.";

const MEASURES = ["Beak Length (mm)", "Beak Depth (mm)", "Flipper Length (mm)", "Body Mass (g)"] as const;
export type Measure = (typeof MEASURES)[number];

export interface Penguin extends Record<Measure, number> {
  Species: string;
  Island: string;
}

/** The penguins that have all four measurements. */
export async function loadPenguins(): Promise<Penguin[]> {
  const rows = await readVegaJson<Penguin[]>("penguins.json");
  return rows.filter((row) => MEASURES.every((measure) => Number.isFinite(row[measure])));
}
