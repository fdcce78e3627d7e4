import type { Scalar } from "../types.ts";
import { isNil, readerOf, textOf } from "../values.ts";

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

/** Numbers, then text, then nulls, which are last in both directions. Each kind has a sort of its own, to keep comparisons simple. */
function sortByOne(rows: readonly object[], indices: readonly number[], { id, descending, asNull }: SortColumn) {
  const read = readerOf(id);
  const numberKeys = new Float64Array(rows.length);
  const textKeys = new Array<string>(rows.length);
  const [numbers, texts, nulls]: [number[], number[], number[]] = [[], [], []];
  for (const index of indices) {
    const value = read(rows[index] as object);
    if (isNil(value) || (asNull.length > 0 && asNull.includes(value as Scalar))) nulls.push(index);
    else if (typeof value === "string" || (typeof value === "object" && !(value instanceof Date))) {
      textKeys[index] = textKey(textOf(value));
      texts.push(index);
    } else {
      numberKeys[index] = Number(value);
      numbers.push(index);
    }
  }
  const after = descending ? -1 : 1;
  numbers.sort((a, b) => {
    const difference = (numberKeys[a] as number) - (numberKeys[b] as number);
    return difference > 0 ? after : difference < 0 ? -after : 0;
  });
  texts.sort((a, b) => {
    const first = textKeys[a] as string;
    const second = textKeys[b] as string;
    return first < second ? -after : first === second ? 0 : after;
  });
  return descending ? texts.concat(numbers, nulls) : numbers.concat(texts, nulls);
}

/** Indices into `rows`, in sorted order. Each pass is stable, so the most important column goes last. */
export function sortIndices(rows: readonly object[], indices: readonly number[], columns: readonly SortColumn[]) {
  return columns.reduceRight((sorted, column) => sortByOne(rows, sorted, column), indices);
}
