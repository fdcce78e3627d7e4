import { useMemo, type ReactNode } from "react";
import type { Snapshot } from "../state/model.ts";
import { selectRows } from "../state/row-selection.ts";
import { placed } from "./fixed.ts";
import { HeaderCell } from "./header-cell.tsx";
import { useHeaders } from "./use-headers.ts";
import type { Look } from "./use-look.ts";

export interface HeadProps {
  readonly table: Snapshot;
  readonly look: Look;
}

/** Ticks every row that passes the filter, on all pages. */
function SelectAll({ table: { props, model }, look }: HeadProps): ReactNode {
  const count = useMemo(() => {
    const selected = new Set(props.selected_rows);
    return selected.size > 0 ? model.order.filter((index) => selected.has(index)).length : 0;
  }, [props.selected_rows, model.order]);
  const all = count > 0 && count === model.order.length;
  return (
    <label>
      <input
        ref={(input) => {
          if (input) input.indeterminate = count > 0 && !all;
        }}
        type="checkbox"
        checked={all}
        onChange={() => look.controller.update(selectRows(props, model.order, !all))}
      />
      <span className="dash-visually-hidden">Select all rows</span>
    </label>
  );
}

export function HeaderRows({ table, look }: HeadProps): ReactNode {
  const { rows, toggleSort } = useHeaders(table, look);
  return rows.map((headers, row) => {
    const isLast = row === rows.length - 1;
    const Control = isLast ? "th" : "td";
    return (
      <tr key={row} aria-rowindex={row + 1} data-header-row={row}>
        {look.controls.map((control, at) => (
          <Control
            key={control}
            className="dash-table-header dash-table-control"
            {...placed(look, row, at, look.styles.header(undefined, row))}
          >
            {isLast && control === "select" && look.row_selectable === "multi" ? (
              <SelectAll table={table} look={look} />
            ) : (
              isLast && <span className="dash-visually-hidden">{control === "select" ? "Select" : "Delete"}</span>
            )}
          </Control>
        ))}
        {headers.map((header) => (
          <HeaderCell
            key={`${header.at} ${header.group[0]?.id ?? ""}`}
            {...header}
            table={table}
            look={look}
            row={row}
            onSort={toggleSort}
          />
        ))}
      </tr>
    );
  });
}
