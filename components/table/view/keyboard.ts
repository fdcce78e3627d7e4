/** The keys of a cell that is not being edited, and of the controls before each row. */
import type { KeyboardEvent } from "react";
import { flushSync } from "react-dom";
import type { Controller } from "../editing/controller.ts";
import { destination } from "../editing/navigation.ts";
import type { Place } from "../state/cell-selection.ts";
import { selectRows } from "../state/row-selection.ts";
import { CELL, ownPlaceOf, placeOf } from "./cell-dom.ts";

export function destinationOf(event: KeyboardEvent, from: Place, { table: { model } }: Controller): Place | undefined {
  const key = { key: event.key, shift: event.shiftKey, command: event.ctrlKey || event.metaKey };
  return event.altKey
    ? undefined
    : destination(key, from, { rows: model.viewport.length, columns: model.visible.length });
}

/** A text field keeps its own undo. */
export function onUndoKey(event: KeyboardEvent, controller: Controller): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
  if (event.target instanceof Element && event.target.matches("textarea, input[type=text]")) return;
  event.preventDefault();
  controller.travel(key === "y" || event.shiftKey ? "redo" : "undo");
}

/** Arrow keys lead from the first column to the row's checkbox and delete button, along them, and back. */
function moveAmongControls(event: KeyboardEvent, controller: Controller): boolean {
  const from = (event.target as Element).closest("td");
  const row = from?.parentElement;
  if (!from || !row) return false;
  const inRow = (other: Element | null) => other?.children[from.cellIndex];
  const to = {
    ArrowLeft: from.previousElementSibling,
    ArrowRight: from.nextElementSibling,
    ArrowUp: inRow(row.previousElementSibling),
    ArrowDown: inRow(row.nextElementSibling),
  }[event.key];
  const place = placeOf(to ?? null);
  if (to instanceof HTMLElement && to.matches(CELL) && place) {
    to.focus();
    controller.select(place);
  } else to?.querySelector<HTMLElement>("input, button")?.focus();
  return event.key.startsWith("Arrow");
}

/** Returns whether the key did something. */
function act(event: KeyboardEvent, place: Place, controller: Controller): boolean {
  const { props, model } = controller.table;
  const { key, shiftKey, altKey } = event;
  // AltGr, which types characters, reports Ctrl and Alt.
  const command = event.metaKey || (event.ctrlKey && !altKey);
  const column = model.visible[place.column];
  const index = model.viewport[place.row] ?? -1;
  const opensList = key === "Enter" || (key === " " && !shiftKey) || (key === "ArrowDown" && altKey);

  if (key === "F2" || (opensList && column?.editable && column.presentation === "dropdown")) controller.edit(place);
  else if (key === "Escape" && props.active_cell) controller.deselect();
  else if (key === "Delete" || key === "Backspace") controller.clear(place);
  else if (command && key.toLowerCase() === "a")
    controller.select({ row: 0, column: 0 }, { row: model.viewport.length - 1, column: model.visible.length - 1 });
  else if (key === " " && props.row_selectable && (shiftKey || !column?.editable))
    controller.update(selectRows(props, [index], !props.selected_rows.includes(index)));
  else if (/^.$/u.test(key) && !command && column?.editable) controller.edit(place, key);
  else if (key === "ArrowLeft" && place.column === 0 && !shiftKey && !command) moveAmongControls(event, controller);
  else return move(event, place, controller);
  return true;
}

function move(event: KeyboardEvent, place: Place, controller: Controller): boolean {
  const { props, model } = controller.table;
  // Tab walks the cells only while entering data. Otherwise, and after Escape, it leaves the table.
  if (event.key === "Tab" && !(props.active_cell && model.visible.some(({ editable }) => editable))) return false;
  const extending = event.shiftKey && event.key !== "Tab" && event.key !== "Enter";
  const to = destinationOf(event, extending ? (props.end_cell ?? place) : place, controller);
  if (!to) return false;
  if (!extending) controller.select(to);
  else if (props.active_cell) controller.extend(to);
  else controller.select(place, to);
  return true;
}

export function onBodyKey(event: KeyboardEvent, controller: Controller): void {
  const place = ownPlaceOf(event.target);
  if (!place) {
    const onControl = (event.target as Element).closest(".dash-table-control") !== null;
    if (onControl && moveAmongControls(event, controller)) event.preventDefault();
  } else if (event.key === "Process" || event.key === "Dead") {
    // An input method or an accent composes into whatever has the focus when this event ends.
    flushSync(() => controller.edit(place, ""));
  } else if (act(event, place, controller)) event.preventDefault();
}
