/** Typing, clearing, copying and pasting, as steps. */
import { plainText } from "../columns/format.ts";
import type { Column } from "../columns/resolve.ts";
import type { ChoicesOf } from "../look/dropdowns.ts";
import { chosenCells, extentOf, type Place } from "../state/cell-selection.ts";
import type { Snapshot } from "../state/model.ts";
import { idOf, isBlank, range, sameValue, type AnyRow, type RowKey } from "../values.ts";
import type { CopiedCell } from "./clipboard.ts";
import { coerce } from "./coerce.ts";
import { withField, type CellChange, type Step } from "./steps.ts";

export interface Edit {
  readonly step: Step;
  /** Why each cell that was left as it was did not take its text. */
  readonly problems: readonly string[];
}

/** Text for the row with this index in `data`. An index past the end makes a new row. */
export interface Entry {
  readonly index: number;
  readonly column: Column;
  readonly text: string;
}

/** Makes ids like those that the rows have, or none if they have none. */
function idMaker(data: readonly AnyRow[]): () => RowKey | undefined {
  const ids = new Set(data.map(idOf));
  const first = idOf(data[0]);
  let number = 0;
  for (const id of ids) if (typeof id === "number") number = Math.max(number, Math.floor(id));
  return () => {
    if (typeof first !== "string") return first === undefined ? undefined : ++number;
    while (ids.has(`new-${++number}`));
    return `new-${number}`;
  };
}

export function enter({ props: { data }, model }: Snapshot, entries: Iterable<Entry>, choicesOf: ChoicesOf): Edit {
  const cells: CellChange[] = [];
  const problems: string[] = [];
  // A conditional dropdown must see the cells to its left as this edit leaves them.
  const edited = new Map<number, AnyRow>();
  let newId: (() => RowKey | undefined) | undefined;
  const newRow = () =>
    withField(Object.fromEntries(model.columns.map(({ id }) => [id, null])), "id", (newId ??= idMaker(data))());

  for (const { index, column, text } of entries) {
    const row = edited.get(index) ?? data[index] ?? newRow();
    edited.set(index, row);
    if (!column.editable) continue;
    const from = column.read(row);
    const result = coerce(text, column, choicesOf(column, row, index), from ?? column.read(data[0] ?? {}));
    if ("problem" in result) problems.push(result.problem);
    else if (!sameValue(from, result.value) && !(isBlank(from) && isBlank(result.value))) {
      edited.set(index, withField(row, column.id, result.value));
      if (index < data.length) cells.push({ index, id: idOf(data[index]), field: column.id, from, to: result.value });
    }
  }
  const added = [...edited].filter(([index]) => index >= data.length).map(([index, row]) => ({ index, row }));
  return { step: { cells, added }, problems };
}

export function* entriesAt({ model }: Snapshot, places: readonly Place[], text: string): Generator<Entry> {
  for (const place of places) {
    const [index, column] = [model.viewport[place.row], model.visible[place.column]];
    if (index !== undefined && column) yield { index, column, text };
  }
}

/** The cells in full, not as they are formatted, so that nothing is lost on the way. */
export function copyCells({ props, model }: Snapshot, places: readonly Place[]): CopiedCell[][] {
  const extent = extentOf(places);
  const columns = extent.columns.flatMap((at) => model.visible[at] ?? []);
  const depth = props.include_headers_on_copy_paste ? (columns[0]?.names.length ?? 0) : 0;
  const headers = range(0, depth).map((row) => columns.map(({ names }) => ({ text: names[row] ?? "", isText: true })));
  const cells = extent.rows.map((place) =>
    columns.map((column) => {
      const value = column.read(props.data[model.viewport[place] ?? -1] ?? {});
      return { text: plainText(value, column.locale), isText: typeof value === "string" };
    }),
  );
  return [...headers, ...cells];
}

function withoutHeaders({ props, model }: Snapshot, block: readonly (readonly string[])[]) {
  const depth = model.columns[0]?.names.length ?? 0;
  const isHeader = (row: number) => block[row]?.every((text) => model.columns.some(({ names }) => names[row] === text));
  return props.include_headers_on_copy_paste && range(0, depth).every(isHeader) ? block.slice(depth) : block;
}

/**
 * Pastes from the selection's top left corner, on through later pages and into new rows.
 * A block that fits the selection a whole number of times fills it.
 */
export function paste(table: Snapshot, pasted: readonly (readonly string[])[], at: Place, choicesOf: ChoicesOf) {
  const { props, model } = table;
  const block = withoutHeaders(table, pasted);
  const chosen = chosenCells(table);
  const { rows, columns } = extentOf(chosen.length > 0 ? chosen : [at]);
  const start = { row: Math.min(rows[0] ?? 0, model.viewport.length), column: columns[0] ?? 0 };
  const blockWidth = block.reduce((widest, row) => Math.max(widest, row.length), 0);
  const repeats = rows.length % block.length === 0 && columns.length % blockWidth === 0;
  const height = repeats ? rows.length : block.length;
  const targets = model.visible.slice(start.column, start.column + (repeats ? columns.length : blockWidth));

  const entries = range(0, targets.some(({ editable }) => editable) ? height : 0).flatMap((down) => {
    const place = model.page.start + start.row + down;
    const index = model.order[place] ?? props.data.length + place - model.order.length;
    return targets.flatMap((column, across) => {
      const text = block[down % block.length]?.[across % blockWidth];
      return text === undefined ? [] : [{ index, column, text }];
    });
  });
  const { step, problems } = enter(table, entries, choicesOf);
  const notes = targets.filter(({ editable }) => !editable).map(({ label }) => `${label} cannot be edited.`);
  if (blockWidth > targets.length) notes.push("What reached past the last column was left out.");
  const end = { row: start.row + height - 1, column: start.column + targets.length - 1 };
  return { step, problems, notes, start, end };
}
