import type { AnyRow } from "../values.ts";
import type { Column } from "./resolve.ts";

/** Formatting is slow, so of numbers only these many and the two extremes are tried. */
const SAMPLE = 200;

/** A row in which this column's text is about as long as it gets. */
export function widestRow(data: readonly AnyRow[], { read, show }: Column): number {
  const found = { longest: 0, least: 0, most: 0 };
  let [length, least, most] = [0, Infinity, -Infinity];
  data.forEach((row, index) => {
    const value = read(row);
    if (typeof value === "string" && value.length > length) [length, found.longest] = [value.length, index];
    if (typeof value === "number" && value < least) [least, found.least] = [value, index];
    if (typeof value === "number" && value > most) [most, found.most] = [value, index];
  });
  const lengthAt = (index: number) => show(read(data[index] ?? {})).length;
  const candidates = [...Object.values(found), ...data.slice(0, SAMPLE).keys()];
  return candidates.reduce((best, index) => (lengthAt(index) > lengthAt(best) ? index : best));
}
