import { useRef, type DOMAttributes, type MouseEvent } from "react";
import type { Controller } from "../editing/controller.ts";
import { cellElement, placeOf } from "./cell-dom.ts";

/** Links and editors inside a cell keep their own clicks. */
function placeUnder({ target }: MouseEvent) {
  return (target as Element).closest("a, .dash-table-editor") ? undefined : placeOf(target);
}

/** Click to select, drag or Shift-click for a range, double-click to edit. */
export function usePointer(controller: Controller): DOMAttributes<HTMLElement> {
  const gesture = useRef({ dragging: false, byTouch: false, opens: false });
  return {
    onPointerDown(event) {
      gesture.current = { dragging: false, byTouch: event.pointerType === "touch", opens: false };
    },
    onMouseDown(event) {
      const place = placeUnder(event);
      if (!place || event.button !== 0) return;
      event.preventDefault();
      const { props, model } = controller.table;
      const { active_cell: active } = props;
      const extending = event.shiftKey && active && !props.is_focused;
      if (props.is_focused) controller.commit(place, true);
      else if (extending) controller.extend(place);
      else controller.select(place);
      cellElement(event.currentTarget, extending ? active : place)?.focus({ preventScroll: true });

      // A finger has no keys to start an edit with, so a second tap does.
      const isSecondTap = gesture.current.byTouch && active?.row === place.row && active.column === place.column;
      gesture.current.opens = !extending && (isSecondTap || model.visible[place.column]?.presentation === "dropdown");
      gesture.current.dragging = true;
      window.addEventListener("mouseup", () => (gesture.current.dragging = false), { once: true });
    },
    onMouseOver(event) {
      const place = gesture.current.dragging && event.buttons === 1 ? placeUnder(event) : undefined;
      const end = controller.table.props.end_cell;
      if (place && (place.row !== end?.row || place.column !== end.column)) controller.extend(place);
    },
    onClick(event) {
      const place = placeUnder(event);
      if (place && gesture.current.opens) controller.edit(place);
    },
    onDoubleClick(event) {
      const place = placeUnder(event);
      if (place) controller.edit(place);
    },
  };
}
