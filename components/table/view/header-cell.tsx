import { useRef, useState, type ReactNode } from "react";
import { isComposing } from "../../controls/is-composing.ts";
import { showsIn, type Column } from "../columns/resolve.ts";
import { clearColumns, deleteColumns, renameColumns } from "../editing/column-edits.ts";
import { placed } from "./fixed.ts";
import type { HeadProps } from "./header-rows.tsx";
import { Icon, IconButton } from "./icon.tsx";
import type { Header } from "./use-headers.ts";

interface HeaderCellProps extends HeadProps, Header {
  readonly row: number;
  readonly onSort: (column: Column) => void;
}

/** `onDone` gets no name if the user gave up, and is told whether a key ended it. */
function NameField({ name, onDone }: { name: string; onDone: (name: string | undefined, byKey: boolean) => void }) {
  const isOver = useRef(false);
  const finish = (typed: string | undefined, byKey: boolean) => {
    if (isOver.current) return;
    isOver.current = true;
    onDone(typed, byKey);
  };
  return (
    <input
      type="text"
      className="dash-table-editor"
      aria-label={`New name for ${name}`}
      defaultValue={name}
      autoFocus
      onFocus={(event) => event.target.select()}
      onBlur={(event) => finish(event.target.value, false)}
      onKeyDown={(event) => {
        if (isComposing(event.nativeEvent) || (event.key !== "Enter" && event.key !== "Escape")) return;
        event.preventDefault();
        finish(event.key === "Enter" ? event.currentTarget.value : undefined, true);
      }}
    />
  );
}

function ColumnChoice({ table: { props }, look, group, row, label }: HeaderCellProps & { label: string }): ReactNode {
  const { selected_columns: selected, column_selectable } = props;
  const ids = group.map(({ id }) => id);
  const isSingle = column_selectable === "single";
  // A radio button stands for the whole selection, so that of a merged header and one below it are never both on.
  const checked = ids.every((id) => selected.includes(id)) && (!isSingle || selected.length === ids.length);
  const others = isSingle ? [] : selected.filter((id) => !ids.includes(id));
  return (
    <input
      type={isSingle ? "radio" : "checkbox"}
      name={`${look.scope}columns${row}`}
      aria-label={`Select column ${label}`}
      checked={checked}
      onChange={() => look.controller.update({ selected_columns: checked ? others : [...others, ...ids] })}
    />
  );
}

export function HeaderCell(given: HeaderCellProps): ReactNode {
  const { table, look, at, group, row, onSort } = given;
  const { props } = table;
  const { controller } = look;
  const [renaming, setRenaming] = useState(false);
  const renameButton = useRef<HTMLButtonElement>(null);
  const [column] = group;
  if (!column) return null;

  const name = column.names[row] ?? "";
  const label = name || column.label;
  const has = (flag: "clearable" | "deletable" | "hideable" | "renamable" | "selectable") =>
    showsIn(column[flag], row, column.names.length);
  // With no column left, there would be no header to bring one back from.
  const leavesSome = group.length < look.columns.length;
  const sorts = props.sort_action !== "none" && row === column.names.length - 1;
  const rank = props.sort_by.findIndex(({ column_id }) => column_id === column.id);
  const direction = sorts ? props.sort_by[rank]?.direction : undefined;
  const hide = () => controller.update({ hidden_columns: [...props.hidden_columns, ...group.map(({ id }) => id)] });
  const rename = (typed: string | undefined, byKey: boolean) => {
    if (typed !== undefined && typed !== name) controller.perform(renameColumns(table, group, row, typed));
    if (byKey) renameButton.current?.focus();
    setRenaming(false);
  };

  const Tag = name ? "th" : "td";
  const style = look.styles.header(column, row);
  // A width meant for one column would squeeze all that a merged header spans.
  const merged = group.length > 1 && { width: undefined, minWidth: undefined, maxWidth: undefined };
  return (
    <Tag
      className="dash-table-header"
      scope={name ? "col" : undefined}
      colSpan={group.length > 1 ? group.length : undefined}
      aria-sort={name && direction && rank === 0 ? `${direction}ending` : undefined}
      data-column={at}
      data-column-id={column.id}
      data-type={group.length === 1 ? column.holds : undefined}
      {...placed(look, row, look.controls.length + at, merged ? { ...style, ...merged } : style, group.length)}
    >
      <div className="dash-table-heading">
        {props.column_selectable && has("selectable") && <ColumnChoice {...given} label={label} />}
        {sorts ? (
          <button
            type="button"
            className="dash-table-name"
            aria-label={name ? undefined : label}
            onClick={() => onSort(column)}
          >
            <span>{name}</span>
            <Icon name={direction ?? "unsorted"} />
            {direction && props.sort_by.length > 1 && (
              <small>
                {rank + 1}
                <span className="dash-visually-hidden">, {direction}ending</span>
              </small>
            )}
          </button>
        ) : (
          <span className="dash-table-name">
            <span>{name}</span>
          </span>
        )}
        {has("renamable") && (
          <IconButton ref={renameButton} icon="rename" label={`Rename ${label}`} onClick={() => setRenaming(true)} />
        )}
        {has("clearable") && (
          <IconButton
            icon="clear"
            label={`Clear ${label}`}
            onClick={() => controller.enter(clearColumns(table, group))}
          />
        )}
        {has("hideable") && <IconButton icon="hide" label={`Hide ${label}`} disabled={!leavesSome} onClick={hide} />}
        {has("deletable") && (
          <IconButton
            icon="delete"
            label={`Delete ${label}`}
            disabled={!leavesSome}
            onClick={() => controller.perform(deleteColumns(table, group))}
          />
        )}
      </div>
      {renaming && <NameField name={name} onDone={rename} />}
    </Tag>
  );
}
