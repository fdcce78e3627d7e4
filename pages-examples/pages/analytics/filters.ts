import { dcc } from "tsdash";
import { loadGapminder, type CountryYear } from "../../data/gapminder.ts";

export const HOME = "/examples/pages/analytics";

// The shell places these, and every page reads them.
export const region = dcc.Dropdown.id<string>("region");
export const year = dcc.Slider.id("year");
export const location = dcc.Location.id("location");

export async function loadCountries(filter: { region: string | null; year?: number }): Promise<CountryYear[]> {
  const rows = await loadGapminder(filter.year);
  return rows.filter((row) => filter.region === null || row.region === filter.region);
}

/** An average over people, not over countries. */
export function average(rows: CountryYear[], indicator: "life_expect" | "fertility"): number {
  return rows.reduce((sum, row) => sum + row[indicator] * row.pop, 0) / people(rows);
}

export function people(rows: CountryYear[]): number {
  return rows.reduce((sum, row) => sum + row.pop, 0);
}

export function countryPath(name: string): string {
  return `${HOME}/country/${encodeURIComponent(name)}`;
}
