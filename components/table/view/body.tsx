import { Fragment, memo, useMemo, type ReactNode } from "react";
import { widestRow } from "../columns/widest.ts";
import { shownText } from "../look/dropdowns.ts";
import type { Snapshot } from "../state/model.ts";
import type { Cell } from "../types.ts";
import type { AnyRow } from "../values.ts";
import { onBodyKey } from "./keyboard.ts";
import { Row } from "./row.tsx";
import type { Look } from "./use-look.ts";
import { usePointer } from "./use-pointer.ts";
import type { RowWindow } from "./use-row-window.ts";

function columnsByRow(cells: readonly Cell[]): Map<number, number[]> {
  const byRow = new Map<number, number[]>();
  for (const { row, column } of cells) if (!byRow.get(row)?.push(column)) byRow.set(row, [column]);
  return byRow;
}

function Gap({ height, span }: { readonly height: number; readonly span: number }): ReactNode {
  return (
    height > 0 && (
      <tr aria-hidden className="dash-table-gap">
        <td colSpan={span} style={{ height }} />
      </tr>
    )
  );
}

/** A row of no height with each column's longest text, so that widths do not change as virtual rows come and go. */
const Sizer = memo(function Sizer({ data, look }: { readonly data: readonly AnyRow[]; readonly look: Look }) {
  return (
    <tr aria-hidden className="dash-table-sizer">
      {look.controls.map((control) => (
        <td key={control} className="dash-table-control" />
      ))}
      {look.columns.map((column, at) => {
        const index = widestRow(data, column);
        const row = data[index] ?? {};
        const text = column.presentation !== "markdown" && shownText(column, row, look.choicesOf(column, row, index));
        return <td key={at} style={look.styles.data(row, 0)(column)} data-text={text || ""} />;
      })}
    </tr>
  );
});

interface BodyProps {
  readonly table: Snapshot;
  readonly look: Look;
  readonly rows: RowWindow;
}

export function Body({ table: { props, model }, look, rows }: BodyProps): ReactNode {
  const { data, cell_selectable, selected_cells, selected_rows, is_focused } = props;
  const marks = useMemo(() => columnsByRow(cell_selectable ? selected_cells : []), [cell_selectable, selected_cells]);
  const selected = useMemo(() => new Set(selected_rows), [selected_rows]);
  const pointer = usePointer(look.controller);
  const active = cell_selectable ? props.active_cell : undefined;
  const span = look.controls.length + look.columns.length;
  const offset = props.page_action === "custom" ? model.page.current * props.page_size : model.page.start;

  return (
    <tbody {...(cell_selectable && { ...pointer, onKeyDown: (event) => onBodyKey(event, look.controller) })}>
      {rows.drawn.map(({ place, gap }) => {
        const index = model.viewport[place] ?? -1;
        const isActive = active?.row === place;
        return (
          <Fragment key={place}>
            <Gap height={gap} span={span} />
            <Row
              look={look}
              row={data[index] ?? {}}
              index={index}
              place={place}
              number={offset + place + 1}
              selected={selected.has(index)}
              marks={marks.get(place)?.join() ?? ""}
              activeColumn={isActive ? active.column : undefined}
              isTabStop={active ? isActive : place === 0}
              editing={isActive && is_focused}
              measure={rows.measure}
            />
          </Fragment>
        );
      })}
      <Gap height={rows.lastGap} span={span} />
      {props.virtualization && data.length > 0 && <Sizer data={data} look={look} />}
      {model.viewport.length === 0 && (
        <tr aria-rowindex={look.headRows + 1}>
          <td colSpan={span} className="dash-table-empty">
            {props.filter_action !== "none" && props.filter_query.trim() ? "No rows match the filter." : "No rows."}
          </td>
        </tr>
      )}
    </tbody>
  );
}
