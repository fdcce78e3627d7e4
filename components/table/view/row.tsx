import { memo, type ReactNode } from "react";
import { shownText } from "../look/dropdowns.ts";
import { selectRows } from "../state/row-selection.ts";
import type { AnyRow } from "../values.ts";
import { placed } from "./fixed.ts";
import { Icon, IconButton } from "./icon.tsx";
import { Markdown } from "./markdown.tsx";
import { TextEditor } from "./text-editor.tsx";
import type { Look } from "./use-look.ts";
import type { RowWindow } from "./use-row-window.ts";

interface RowProps {
  readonly look: Look;
  readonly row: AnyRow;
  /** Where it is in `data`, on the page, and among all pages from 1. */
  readonly index: number;
  readonly place: number;
  readonly number: number;
  readonly selected: boolean;
  /** Its selected columns, as a text so that an unchanged row is seen to be so. */
  readonly marks: string;
  readonly activeColumn: number | undefined;
  /** Tab enters the body at this row. */
  readonly isTabStop: boolean;
  readonly editing: boolean;
  readonly measure: RowWindow["measure"];
}

function Control({ control, look, index, number, selected, isTabStop }: RowProps & { control: "delete" | "select" }) {
  const { controller } = look;
  const tabIndex = look.cell_selectable && !isTabStop ? -1 : undefined;
  if (control === "delete") {
    const remove = () => controller.deleteRow(index);
    return <IconButton icon="remove" label={`Delete row ${number}`} tabIndex={tabIndex} onClick={remove} />;
  }
  return (
    <label>
      <input
        type={look.row_selectable === "single" ? "radio" : "checkbox"}
        name={`${look.scope}rows`}
        aria-label={`Select row ${number}`}
        tabIndex={tabIndex}
        checked={selected}
        onChange={() => controller.update(selectRows(controller.table.props, [index], !selected))}
      />
    </label>
  );
}

export const Row = memo(function Row(props: RowProps): ReactNode {
  const { look, row, index, place, activeColumn } = props;
  const { controls, cell_selectable: inGrid, DropdownEditor } = look;
  const styleOf = look.styles.data(row, place);
  const marks = new Set(props.marks ? props.marks.split(",").map(Number) : []);
  const line = look.headRows + place;

  const cells = look.columns.map((column, at) => {
    const state = at === activeColumn ? "active" : marks.has(at) ? "selected" : undefined;
    const choices = look.choicesOf(column, row, index);
    const text = shownText(column, row, choices);
    const isOpen = props.editing && state === "active" && column.editable;
    const editor = { look, column, row, place: { row: place, column: at } };
    return (
      <td
        key={at}
        className="dash-table-cell"
        data-column={at}
        data-column-id={column.id}
        data-type={column.holds}
        data-state={state}
        data-dropdown={(choices && column.editable) || undefined}
        tabIndex={inGrid ? (props.isTabStop && at === (activeColumn ?? 0) ? 0 : -1) : undefined}
        aria-selected={inGrid ? state !== undefined : undefined}
        aria-readonly={(inGrid && !column.editable) || undefined}
        {...placed(look, line, controls.length + at, styleOf(column, state))}
      >
        {column.presentation === "markdown" ? <Markdown text={text} options={look.markdown_options} /> : text}
        {choices && column.editable && <Icon name="open" />}
        {isOpen &&
          (choices && DropdownEditor ? <DropdownEditor {...editor} choices={choices} /> : <TextEditor {...editor} />)}
      </td>
    );
  });

  return (
    <tr
      ref={props.measure}
      aria-rowindex={look.headRows + props.number}
      aria-selected={inGrid && look.row_selectable ? props.selected : undefined}
      data-row={place}
      data-selected={props.selected || undefined}
    >
      {controls.map((control, at) => (
        <td key={control} className="dash-table-control" {...placed(look, line, at, styleOf())}>
          <Control {...props} control={control} />
        </td>
      ))}
      {cells}
    </tr>
  );
});
