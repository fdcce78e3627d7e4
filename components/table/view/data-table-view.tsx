"use client";
import { useId, type ReactNode } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import type { DataTableProps } from "../props.ts";
import { Grid } from "./grid.tsx";
import { onUndoKey } from "./keyboard.ts";
import { Messages } from "./messages.tsx";
import { Pager } from "./pager.tsx";
import { Toolbar } from "./toolbar.tsx";
import { useTableState } from "./use-table-state.ts";

export function DataTableView(given: ViewProps<DataTableProps>): ReactNode {
  const { table, controller, message } = useTableState(given);
  const { css, style_as_list_view, fill_width } = table.props;
  const scope = useId();
  return (
    <div
      id={given.id}
      className="dash-table"
      data-scope={scope}
      data-list-view={style_as_list_view || undefined}
      data-fill-width={fill_width || undefined}
      onKeyDown={(event) => onUndoKey(event, controller)}
    >
      {css.length > 0 && (
        <style>{css.map(({ selector, rule }) => `[data-scope="${scope}"]{${selector}{${rule}}}`).join("\n")}</style>
      )}
      <Toolbar table={table} controller={controller} />
      <Grid table={table} controller={controller} scope={scope} />
      <Messages table={table} controller={controller} message={message} scope={scope} />
      <Pager table={table} controller={controller} />
    </div>
  );
}
