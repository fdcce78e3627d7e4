import { autoUpdate, flip, hide, shift, useFloating } from "@floating-ui/react-dom";
import { useLayoutEffect, type MouseEventHandler, type ReactNode } from "react";
import type { DataTableProps } from "../props.ts";
import type { Tooltip } from "../types.ts";
import { Markdown } from "./markdown.tsx";

export interface TooltipBoxProps {
  readonly id: string;
  readonly cell: HTMLElement;
  readonly content: Tooltip;
  readonly options: DataTableProps["markdown_options"];
  readonly onLeave: MouseEventHandler;
}

export function TooltipBox({ id, cell, content: { value, type }, options, onLeave }: TooltipBoxProps): ReactNode {
  const { refs, floatingStyles, middlewareData } = useFloating({
    elements: { reference: cell },
    placement: "top",
    strategy: "fixed",
    middleware: [flip(), shift({ padding: 8 }), hide()],
    whileElementsMounted: autoUpdate,
  });
  useLayoutEffect(() => {
    cell.setAttribute("aria-describedby", id);
    return () => cell.removeAttribute("aria-describedby");
  }, [cell, id]);
  return (
    <div
      ref={refs.setFloating}
      id={id}
      role="tooltip"
      className="dash-popover dash-table-tooltip"
      style={{ ...floatingStyles, visibility: middlewareData.hide?.referenceHidden ? "hidden" : undefined }}
      onMouseLeave={onLeave}
    >
      {type === "markdown" ? <Markdown text={value} options={options} /> : value}
    </div>
  );
}
