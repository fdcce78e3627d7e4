import { useRef, type ReactNode } from "react";
import { reactStyle } from "../look/styles.ts";
import { Body } from "./body.tsx";
import { FilterRow } from "./filter-row.tsx";
import { useFixedOffsets } from "./fixed.ts";
import { HeaderRows } from "./header-rows.tsx";
import { useCellFocus } from "./use-cell-focus.ts";
import { useClipboard } from "./use-clipboard.ts";
import { useLook, type TableParts } from "./use-look.ts";
import { useRowWindow } from "./use-row-window.ts";
import { useTooltip } from "./use-tooltip.tsx";

/** One `<table>` in the box that scrolls. */
export function Grid({ table, controller, scope }: TableParts & { readonly scope: string }): ReactNode {
  const { props, model } = table;
  const box = useRef<HTMLDivElement>(null);
  const element = useRef<HTMLTableElement>(null);
  const look = useLook(table, controller, scope);
  const rows = useRowWindow(box, table, look);
  const { tooltip, handlers } = useTooltip(table, scope);
  useFixedOffsets(element, look);
  useCellFocus(box, table);
  useClipboard(box, controller);

  const style = reactStyle(props.style_table);
  const hasCells = props.cell_selectable && model.viewport.length > 0;
  return (
    <>
      <div
        ref={box}
        className="dash-table-box"
        style={style}
        data-bounded={((props.virtualization || look.fixedRows > 0) && style.height === undefined) || undefined}
        // With no cell to move to, the keyboard scrolls the box itself.
        tabIndex={hasCells ? -1 : 0}
        {...handlers}
      >
        {look.columns.length > 0 && (
          <table
            ref={element}
            role={props.cell_selectable ? "grid" : undefined}
            aria-label={props["aria-label"]}
            aria-multiselectable={props.cell_selectable || undefined}
            aria-rowcount={props.page_action === "custom" ? -1 : look.headRows + Math.max(1, model.order.length)}
          >
            <thead>
              <HeaderRows table={table} look={look} />
              {props.filter_action !== "none" && <FilterRow table={table} look={look} />}
            </thead>
            <Body table={table} look={look} rows={rows} />
          </table>
        )}
      </div>
      {tooltip}
    </>
  );
}
