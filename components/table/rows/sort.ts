import type { Scalar } from "../types.ts";
import { isNil, range, readerOf, textOf } from "../values.ts";

export interface SortColumn {
  readonly id: string;
  readonly descending: boolean;
  readonly asNull: readonly Scalar[];
}

/** Text sorts without regard to case and accents. `Intl.Collator` could order it differently on server and browser. */
function textKey(text: string): string {
  const lower = text.toLowerCase();
  return /^[ -~]*$/.test(lower) ? lower : lower.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
}

/** Puts indices in the order of their ranks, which are whole numbers below `count`, without comparing any. */
function byRank(indices: readonly number[], rankOf: (index: number) => number, count: number): number[] {
  const starts = new Uint32Array(count + 1);
  for (const index of indices) (starts[rankOf(index) + 1] as number)++;
  for (let rank = 1; rank < count; rank++) (starts[rank] as number) += starts[rank - 1] as number;
  const sorted = new Array<number>(indices.length);
  for (const index of indices) sorted[(starts[rankOf(index)] as number)++] = index;
  return sorted;
}

/** Each distinct text is compared as one, however many rows have it. `codes` has each row's place in `texts`. */
function sortTexts(indices: readonly number[], codes: Float64Array, texts: readonly string[], after: number) {
  const keys = texts.map(textKey);
  const order = range(0, keys.length).sort((a, b) => {
    const first = keys[a] as string;
    const second = keys[b] as string;
    return first < second ? -after : first === second ? 0 : after;
  });
  const ranks = new Uint32Array(keys.length);
  let rank = 0;
  order.forEach((code, at) => {
    if (at > 0 && keys[code] !== keys[order[at - 1] as number]) rank++;
    ranks[code] = rank;
  });
  return byRank(indices, (index) => ranks[codes[index] as number] as number, rank + 1);
}

/** Numbers, then text, then nulls, which are last in both directions. Each kind has a sort of its own, to keep comparisons simple. */
function sortByOne(rows: readonly object[], indices: readonly number[], { id, descending, asNull }: SortColumn) {
  const read = readerOf(id);
  const keys = new Float64Array(rows.length);
  const codes = new Map<string, number>();
  const [numbers, texts, nulls]: [number[], number[], number[]] = [[], [], []];
  for (const index of indices) {
    const value = read(rows[index] as object);
    if (isNil(value) || (asNull.length > 0 && asNull.includes(value as Scalar))) nulls.push(index);
    else if (typeof value === "string" || (typeof value === "object" && !(value instanceof Date))) {
      const text = textOf(value);
      let code = codes.get(text);
      if (code === undefined) codes.set(text, (code = codes.size));
      keys[index] = code;
      texts.push(index);
    } else {
      keys[index] = Number(value);
      numbers.push(index);
    }
  }
  const after = descending ? -1 : 1;
  numbers.sort((a, b) => {
    const difference = (keys[a] as number) - (keys[b] as number);
    return difference > 0 ? after : difference < 0 ? -after : 0;
  });
  const sorted = sortTexts(texts, keys, [...codes.keys()], after);
  return descending ? sorted.concat(numbers, nulls) : numbers.concat(sorted, nulls);
}

/** Indices into `rows`, in sorted order. Each pass is stable, so the most important column goes last. */
export function sortIndices(rows: readonly object[], indices: readonly number[], columns: readonly SortColumn[]) {
  return columns.reduceRight((sorted, column) => sortByOne(rows, sorted, column), indices);
}
