import { readVegaJson } from "./vega.ts";

export const GAPMINDER_CREDIT = "Data: Gapminder Foundation (CC BY 4.0), from vega-datasets.";

/** In the order of the file's `cluster` numbers. */
export const REGIONS = [
  "South Asia",
  "Europe and Central Asia",
  "Sub-Saharan Africa",
  "Americas",
  "East Asia and Pacific",
  "Middle East and North Africa",
];

export const INDICATORS = {
  fertility: "Children per woman",
  life_expect: "Life expectancy (years)",
  pop: "Population",
};
export type Indicator = keyof typeof INDICATORS;

export interface CountryYear extends Record<Indicator, number> {
  country: string;
  region: string;
  year: number;
}

/** One row for each country and each fifth year from 1955 to 2005, or those of one year. */
export async function loadGapminder(year?: number): Promise<CountryYear[]> {
  const rows = await readVegaJson<(Omit<CountryYear, "region"> & { cluster: number })[]>("gapminder.json");
  return rows
    .filter((row) => year === undefined || row.year === year)
    .map(({ cluster, ...row }) => ({ ...row, region: REGIONS[cluster] ?? "Other" }));
}
