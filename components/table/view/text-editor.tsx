import { useLayoutEffect, useRef, useState, type FocusEvent, type KeyboardEvent, type ReactNode } from "react";
import { isComposing } from "../../controls/is-composing.ts";
import type { Column } from "../columns/resolve.ts";
import type { Place } from "../state/cell-selection.ts";
import type { AnyRow } from "../values.ts";
import { destinationOf } from "./keyboard.ts";
import type { Look } from "./use-look.ts";

export interface EditorProps {
  readonly look: Look;
  readonly column: Column;
  readonly row: AnyRow;
  readonly place: Place;
}

/** Gives the field the focus as it opens, with the caret after its text. */
export function useOpeningFocus<Field extends HTMLInputElement | HTMLTextAreaElement>() {
  const ref = useRef<Field>(null);
  useLayoutEffect(() => {
    const field = ref.current;
    field?.focus({ preventScroll: true });
    field?.setSelectionRange(field.value.length, field.value.length);
  }, []);
  return ref;
}

/** A field that loses the focus to another window still has it in its own, and stays open. */
export function hasLeft({ currentTarget }: FocusEvent): boolean {
  return document.activeElement !== currentTarget;
}

/** Lies over the cell, which keeps its size. */
export function TextEditor({ look: { controller, scope }, column, row, place }: EditorProps): ReactNode {
  const [{ text, replacing }, setDraft] = useState(() => controller.draftFor(column, row));
  const [invalid, setInvalid] = useState(false);
  const ref = useOpeningFocus<HTMLTextAreaElement>();
  // Once the edit is over, the blur that follows must not enter it again.
  const isOver = useRef(false);

  const change = (typed: string) => {
    controller.type(typed);
    setDraft({ text: typed, replacing });
    setInvalid(false);
  };

  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>) => {
    const { key, currentTarget: field } = event;
    if (isComposing(event.nativeEvent)) return;
    if (key === "Enter" && (event.altKey || event.ctrlKey || event.metaKey)) {
      field.setRangeText("\n", field.selectionStart, field.selectionEnd, "end");
      change(field.value);
    } else if (key === "Escape") {
      isOver.current = true;
      controller.cancel();
    } else if (key === "Enter" || key === "Tab" || (replacing && key.startsWith("Arrow") && !event.shiftKey)) {
      isOver.current = controller.commit(destinationOf(event, place, controller));
      setInvalid(!isOver.current);
    } else return;
    event.preventDefault();
  };

  return (
    <textarea
      ref={ref}
      className="dash-table-editor"
      aria-label={column.label}
      aria-invalid={invalid || undefined}
      aria-describedby={invalid ? `${scope}message` : undefined}
      rows={1}
      spellCheck={column.holds === "text"}
      value={text}
      onChange={(event) => change(event.target.value)}
      onKeyDown={onKeyDown}
      onBlur={(event) => !isOver.current && hasLeft(event) && controller.commit(undefined, true)}
    />
  );
}
