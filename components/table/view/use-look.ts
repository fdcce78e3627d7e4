import { useEffect, useMemo, useState, type ComponentType } from "react";
import type { Column } from "../columns/resolve.ts";
import type { Controller } from "../editing/controller.ts";
import { createDropdowns, type ChoicesOf } from "../look/dropdowns.ts";
import { createStyles, type Styles } from "../look/styles.ts";
import type { DataTableProps } from "../props.ts";
import { clamp } from "../rows/arrange.ts";
import type { Snapshot } from "../state/model.ts";
import type { Fixed } from "../types.ts";
import type { DropdownEditorProps } from "./dropdown-editor.tsx";

export interface TableParts {
  readonly table: Snapshot;
  readonly controller: Controller;
}

/** All that rows have in common. While it stays the same object, a row is drawn again only for its own sake. */
export interface Look extends Pick<DataTableProps, "row_selectable" | "cell_selectable" | "markdown_options"> {
  readonly controller: Controller;
  /** Starts the DOM ids and names inside this table. */
  readonly scope: string;
  readonly columns: readonly Column[];
  /** The columns before the data. */
  readonly controls: readonly ("delete" | "select")[];
  /** Header rows, with the filter row. */
  readonly headRows: number;
  /** How many rows and columns stay in view, counting headers and controls. */
  readonly fixedRows: number;
  readonly fixedColumns: number;
  readonly styles: Styles;
  readonly choicesOf: ChoicesOf;
  readonly DropdownEditor: ComponentType<DropdownEditorProps> | undefined;
}

/** The same object for as long as its fields are the same. */
function useShallow<T extends object>(value: T): T {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the fields are the dependencies
  return useMemo(() => value, Object.values(value));
}

function pick<Name extends keyof DataTableProps>(props: DataTableProps, ...names: Name[]) {
  return Object.fromEntries(names.map((name) => [name, props[name]])) as Pick<DataTableProps, Name>;
}

function countFixed({ headers, data = 0 }: Fixed, before: number, most: number): number {
  return headers || data > 0 ? before + clamp(data, 0, most) : 0;
}

/** Until it has loaded, and if it cannot, a dropdown cell takes the text of an option. */
function useDropdownEditor(wanted: boolean): Look["DropdownEditor"] {
  const [loaded, setLoaded] = useState<Pick<Look, "DropdownEditor">>();
  useEffect(() => {
    if (wanted) import("./dropdown-editor.tsx").then(setLoaded, () => undefined);
  }, [wanted]);
  return loaded?.DropdownEditor;
}

export function useLook({ props, model }: Snapshot, controller: Controller, scope: string): Look {
  const { row_deletable, row_selectable } = props;
  const controls = useMemo(
    () => [...(row_deletable ? ["delete" as const] : []), ...(row_selectable ? ["select" as const] : [])],
    [row_deletable, row_selectable],
  );
  const styleProps = useShallow({
    ...pick(props, "style_cell", "style_data", "style_filter", "style_header", "style_as_list_view"),
    ...pick(props, "style_cell_conditional", "style_data_conditional"),
    ...pick(props, "style_filter_conditional", "style_header_conditional"),
  });
  const dropdownProps = useShallow(pick(props, "dropdown", "dropdown_conditional", "dropdown_data"));
  const columns = model.visible;
  const headRows = (columns[0]?.names.length ?? 0) + Number(props.filter_action !== "none");
  return useShallow({
    ...pick(props, "row_selectable", "cell_selectable", "markdown_options"),
    controller,
    scope,
    columns,
    controls,
    headRows,
    fixedRows: countFixed(props.fixed_rows, headRows, model.viewport.length),
    fixedColumns: countFixed(props.fixed_columns, controls.length, columns.length),
    styles: useMemo(() => createStyles(styleProps), [styleProps]),
    choicesOf: useMemo(() => createDropdowns(dropdownProps), [dropdownProps]),
    DropdownEditor: useDropdownEditor(columns.some((column) => column.editable && column.presentation === "dropdown")),
  });
}
