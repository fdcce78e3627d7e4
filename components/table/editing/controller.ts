/** What the user can do to one table. Each command ends in one `setProps`. No React, and no DOM. */
import { plainText } from "../columns/format.ts";
import { columnsOf, type Column } from "../columns/resolve.ts";
import { createDropdowns } from "../look/dropdowns.ts";
import type { Changes } from "../props.ts";
import { chosenCells, NO_CELLS, selectRange, type Place } from "../state/cell-selection.ts";
import { createModeller, filteringOf, type Snapshot } from "../state/model.ts";
import { idsAt } from "../values.ts";
import { enter, entriesAt, paste, type Entry } from "./cell-edits.ts";
import { readCells } from "./clipboard.ts";
import { PerRowProps } from "./per-row-props.ts";
import { applyStep, History, isEmptyStep, type Content, type Step } from "./steps.ts";

/** What is being typed into the active cell. It is kept here, so that it lasts when a callback moves the row. */
export interface Draft {
  readonly text: string;
  /** It began by typing over the cell, so arrow keys leave the cell and do not move the caret. */
  readonly replacing: boolean;
}

export interface Outlet {
  readonly setProps: (changes: Changes) => void;
  /** Shows a message under the table, or with `""` takes it away. */
  readonly say: (message: string) => void;
}

function summary(problems: readonly string[]): string[] {
  return problems.length > 1 ? [`${problems.length} cells were not changed.`, problems[0] ?? ""] : [...problems];
}

export class Controller {
  readonly modelOf = createModeller();
  /** The table as it was last drawn. */
  drawn: Snapshot | undefined;
  private outlet: Outlet | undefined;
  /** Absent until the user changes the text, so that a cell which is only opened keeps its value and type. */
  private typed: Draft | undefined;
  private readonly history = new History();
  private readonly perRow = new PerRowProps();

  get table(): Snapshot {
    if (this.drawn) return this.drawn;
    throw new Error("The table has not been drawn.");
  }

  attach(table: Snapshot, outlet: Outlet): void {
    const before = this.drawn?.props;
    // Other rows are about to come from the server, and the steps are not about those.
    const asksAnew =
      (table.props.page_action === "custom" && table.props.page_current !== before?.page_current) ||
      (filteringOf(table.props).type === "custom" && table.props.filter_query !== before?.filter_query);
    if (asksAnew) this.history.clear();
    if (!table.props.is_focused) this.typed = undefined;
    this.drawn = table;
    this.outlet = outlet;
  }

  update(changes: Changes, message = ""): void {
    this.say(message);
    this.outlet?.setProps(changes);
  }

  say(message: string): void {
    this.outlet?.say(message);
  }

  select(start: Place, end: Place = start): void {
    this.update({ ...selectRange(this.table, start, end), is_focused: false });
  }

  extend(end: Place): void {
    const { start_cell, active_cell } = this.table.props;
    const start = start_cell ?? active_cell ?? end;
    this.update({ ...selectRange(this.table, start, end, active_cell ?? start), is_focused: false });
  }

  deselect(): void {
    this.update(NO_CELLS);
  }

  /** Opens the editor, with `text` in place of the cell's own. */
  edit(place: Place, text?: string): void {
    if (!this.table.model.visible[place.column]?.editable) return;
    this.typed = text === undefined ? undefined : { text, replacing: true };
    this.update({ ...selectRange(this.table, place), is_focused: true });
  }

  draftFor(column: Column, row: object): Draft {
    return this.typed ?? { text: plainText(column.read(row), column.locale), replacing: false };
  }

  type(text: string): void {
    this.typed = { text, replacing: this.typed?.replacing ?? false };
  }

  cancel(): void {
    this.typed = undefined;
    this.update({ is_focused: false });
  }

  /** Enters the draft and goes on to `next`. Text that does not fit stays in the editor, unless the user is `leaving`. */
  commit(next?: Place, leaving = false): boolean {
    const { table, typed } = this;
    const { active_cell } = table.props;
    const entries = typed && active_cell ? entriesAt(table, [active_cell], typed.text) : [];
    const { step, problems } = enter(table, entries, createDropdowns(table.props));
    if (problems.length > 0 && !leaving) {
      this.say(problems.join(" "));
      return false;
    }
    this.typed = undefined;
    const changes = this.take(step);
    // The edit may have changed the row's id.
    const edited = { ...table, props: { ...table.props, data: changes.data ?? table.props.data } };
    const place = next ?? (step.cells?.some(({ field }) => field === "id") ? active_cell : undefined);
    this.update({ ...changes, ...(place && selectRange(edited, place)), is_focused: false }, problems.join(" "));
    return true;
  }

  enter(entries: Iterable<Entry>): void {
    const { step, problems } = enter(this.table, entries, createDropdowns(this.table.props));
    this.update(this.take(step), summary(problems).join(" "));
  }

  /** The selected cells, or the one that has the focus when none is. */
  chosen(focused: Place): readonly Place[] {
    const cells = chosenCells(this.table);
    return cells.length > 0 ? cells : [focused];
  }

  clear(focused: Place): void {
    this.enter(entriesAt(this.table, this.chosen(focused), ""));
  }

  paste(text: string, focused: Place): void {
    const { table } = this;
    const block = readCells(text);
    if (block.length === 0 || !table.model.visible.some(({ editable }) => editable)) return;
    const { step, problems, notes, start, end } = paste(table, block, focused, createDropdowns(table.props));
    const changes = this.take(step);
    const props = { ...table.props, data: changes.data ?? table.props.data };
    const model = this.modelOf(props);
    const last = { ...end, row: Math.min(end.row, model.viewport.length - 1) };
    const inPlace = end.row >= start.row && table.model.viewport.every((index, at) => index === model.viewport[at]);
    const selection = inPlace && selectRange({ props, model }, start, last);
    this.update({ ...changes, ...selection }, [...summary(problems), ...notes].join(" "));
  }

  deleteRow(index: number): void {
    const { data, selected_rows, selected_row_ids } = this.table.props;
    const row = data[index];
    if (!row) return;
    // A "custom" table would otherwise take the row to be on another page, and keep its id.
    const [id] = idsAt(data, [index]);
    const selection = selected_rows.includes(index) && {
      selected_rows: selected_rows.filter((at) => at !== index).map((at) => (at > index ? at - 1 : at)),
      selected_row_ids: selected_row_ids.filter((other) => other !== id),
    };
    this.update({ ...this.take({ removed: [{ index, row }] }), ...selection });
  }

  perform(step: Step): void {
    this.update(this.take(step));
  }

  travel(direction: "undo" | "redo"): void {
    const content = this.history.travel(direction, this.content());
    if (content === "stale") this.say(`Cannot ${direction} that change: its cells have been replaced since.`);
    else if (content) this.update(this.changesTo(content));
  }

  private content(): Content {
    return { data: this.table.props.data, columns: columnsOf(this.table.props) };
  }

  private take(step: Step): Changes {
    const content = isEmptyStep(step) ? undefined : applyStep(step, this.content());
    if (!content) return {};
    this.history.record(step);
    const renamed = step.cells?.some(({ field }) => field === "id");
    const ids = renamed && { selected_row_ids: idsAt(content.data, this.table.props.selected_rows) };
    return { ...this.changesTo(content), ...ids };
  }

  private changesTo({ data, columns }: Content): Changes {
    const { props } = this.table;
    // Two edits in one millisecond must both trigger.
    const data_timestamp = Math.max(Date.now(), (props.data_timestamp ?? 0) + 1);
    const hasOwnColumns = JSON.stringify(columns) !== JSON.stringify(columnsOf(props));
    return {
      ...(data !== props.data && {
        data,
        data_previous: props.data,
        data_timestamp,
        ...this.perRow.realign(props, data),
      }),
      ...(hasOwnColumns && { columns }),
    };
  }
}
