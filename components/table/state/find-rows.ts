import { idOf, type AnyRow, type RowKey } from "../values.ts";

/** Finds rows by their id. `hint` is where the row was, which saves the search and tells two with one id apart. */
export function finderOf(data: readonly AnyRow[]): (id: RowKey, hint?: number) => number | undefined {
  let indices: Map<RowKey | undefined, number> | undefined;
  return (id, hint) => {
    if (hint !== undefined && idOf(data[hint]) === id) return hint;
    if (!indices) {
      indices = new Map();
      for (let index = data.length - 1; index >= 0; index--) indices.set(idOf(data[index]), index);
    }
    return indices.get(id);
  };
}

/** Where each row of `before` is in `after`: by its id, else as the same object, else at the same index. */
export function followerOf(before: readonly AnyRow[], after: readonly AnyRow[]): (index: number) => number | undefined {
  const find = finderOf(after);
  let indices: Map<AnyRow, number> | undefined;
  let old: Set<AnyRow> | undefined;
  return (index) => {
    const [row, successor] = [before[index], after[index]];
    if (!row || row === successor) return successor && index;
    const id = idOf(row);
    if (id !== undefined) return find(id, index);
    indices ??= new Map(after.map((item, at) => [item, at]));
    old ??= new Set(before);
    // If another of the old rows has moved up to its index, it was deleted.
    return indices.get(row) ?? (successor && !old.has(successor) ? index : undefined);
  };
}
