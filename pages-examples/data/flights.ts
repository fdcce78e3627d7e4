import { readVegaJson } from "./vega.ts";

export const FLIGHTS_CREDIT = "Data: U.S. Bureau of Transportation Statistics, from vega-datasets.";

export interface Flight {
  /** Its place in the file, from 1. */
  id: number;
  /** The time of day, as `HH:MM`. */
  departure: string;
  distance: number;
  delay: number;
}

const twoDigits = (number: number) => String(Math.floor(number)).padStart(2, "0");

let flights: Promise<Flight[]> | undefined;

async function readFlights(): Promise<Flight[]> {
  const rows = await readVegaJson<{ time: number; distance: number; delay: number }[]>("flights-200k.json");
  return rows.map(({ time, distance, delay }, at) => {
    const minutes = Math.round(time * 60);
    return { id: at + 1, departure: `${twoDigits(minutes / 60)}:${twoDigits(minutes % 60)}`, distance, delay };
  });
}

/** 200,000 flights, prepared once for each server process. */
export function loadFlights(): Promise<Flight[]> {
  return (flights ??= readFlights());
}
