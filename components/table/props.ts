import type { CSSProperties } from "react";
import type { FilterNode } from "./filter/syntax.ts";
import type {
  ByColumn,
  Cell,
  CellDropdown,
  ColumnCondition,
  ColumnId,
  ColumnTooltip,
  DataCondition,
  DataTableColumn,
  FilterOptions,
  Fixed,
  HeaderCondition,
  NumberLocale,
  RowCondition,
  RowId,
  Scalar,
  SortKey,
  StyleRule,
  Tooltip,
} from "./types.ts";
import type { AnyRow } from "./values.ts";

export interface DataTableProps<Row = AnyRow> {
  /** The rows. A field named `id` is what selection follows, whether or not a column shows it. Default: `[]`. */
  data: readonly Row[];
  /** The columns. Without them, there is one for each field of the first rows. Default: none. */
  columns?: readonly DataTableColumn<Row>[];
  /** The ids of the columns that are not shown. Default: `[]`. */
  hidden_columns: readonly ColumnId<Row>[];
  /** Joins neighbouring headers that have the same name and the same headers above them. Default: `false`. */
  merge_duplicate_headers: boolean;
  /** The marks and signs of all columns' numbers. Default: none. */
  locale_format?: NumberLocale;
  /** Where links in Markdown open, and whether its HTML is drawn. Default: `{ link_target: "_blank", html: false }`. */
  markdown_options: { readonly link_target?: string; readonly html?: boolean };
  /** The table's name for screen readers. Default: none. */
  "aria-label"?: string;

  /** Lets the user change cells. A column's own `editable` overrides it. Default: `false`. */
  editable: boolean;
  /** Gives each row a button that deletes it. Default: `false`. */
  row_deletable: boolean;
  /** `data` as it was before the user's last change. Default: none. */
  data_previous?: readonly Row[];
  /** When the user last changed `data`, in milliseconds since 1970. Default: none. */
  data_timestamp?: number;
  /** Whether the active cell is being edited. Default: `false`. */
  is_focused: boolean;
  /** Copies the headers with the cells, and passes over them in a paste. Default: `false`. */
  include_headers_on_copy_paste: boolean;

  /** Lets the user select cells, which editing and copying ranges need. Default: `true`. */
  cell_selectable: boolean;
  /** The cell that keys act on. Default: none. */
  active_cell?: Cell<Row>;
  /** The corner at which the selected range starts. Default: none. */
  start_cell?: Cell<Row>;
  /** The corner at which the selected range ends. Default: none. */
  end_cell?: Cell<Row>;
  /** Every selected cell. Default: `[]`. */
  selected_cells: readonly Cell<Row>[];
  /** Gives each row a radio button or a checkbox. Default: `false`. */
  row_selectable: "single" | "multi" | false;
  /** The indices in `data` of the selected rows. Default: `[]`. */
  selected_rows: readonly number[];
  /** The ids of the selected rows, with those on other pages of a `"custom"` table. Default: `[]`. */
  selected_row_ids: readonly RowId<Row>[];
  /** Gives each `selectable` column a radio button or a checkbox. Default: `false`. */
  column_selectable: "single" | "multi" | false;
  /** The ids of the selected columns. Default: `[]`. */
  selected_columns: readonly ColumnId<Row>[];

  /** Who filters: the table, a callback that reads `filter_query`, or nobody. `operator` joins the filter row's cells. Default: `"none"`. */
  filter_action:
    "native" | "custom" | "none" | { readonly type: "native" | "custom"; readonly operator?: "and" | "or" };
  /** The filter, such as `{price} > 10 and {name} icontains tea`. Default: `""`. */
  filter_query: string;
  /** The case and the placeholder of the filter row. Default: none. */
  filter_options?: FilterOptions;
  /** Who sorts: the table, a callback that reads `sort_by`, or nobody. Default: `"none"`. */
  sort_action: "native" | "custom" | "none";
  /** Whether a click on a header replaces the sort or adds to it. Default: `"single"`. */
  sort_mode: "single" | "multi";
  /** The columns to sort by, the most important first. Default: `[]`. */
  sort_by: readonly SortKey<Row>[];
  /** Values that are sorted last, as `null` is. Default: `[]`. */
  sort_as_null: readonly Scalar[];
  /** Who makes pages: the table, a callback that reads `page_current`, or nobody. Default: `"native"`. */
  page_action: "native" | "custom" | "none";
  /** The page that is shown, from 0. Default: `0`. */
  page_current: number;
  /** How many rows a page has. Default: `250`. */
  page_size: number;
  /** How many pages a `"custom"` table has, if that is known. Default: none. */
  page_count?: number;

  /** The format in which a button saves the filtered and sorted rows. Default: `"none"`. */
  export_format: "csv" | "xlsx" | "none";
  /** Which columns are saved. Default: `"visible"`. */
  export_columns: "all" | "visible";
  /** What heads the file. `"display"` is `"names"` with merged headers written once. Default: `"ids"`. */
  export_headers: "none" | "ids" | "names" | "display";

  /** The options of each column whose `presentation` is `"dropdown"`. Default: none. */
  dropdown?: ByColumn<Row, CellDropdown>;
  /** Options for the cells that meet a condition. The last that fits beats `dropdown`. Default: `[]`. */
  dropdown_conditional: readonly (CellDropdown & { readonly if?: Omit<RowCondition<Row>, "row_index"> })[];
  /** Options for each row of `data`, which beat all others. Default: `[]`. */
  dropdown_data: readonly (ByColumn<Row, CellDropdown> | null)[];

  /** A tooltip for each column. Default: none. */
  tooltip?: ByColumn<Row, string | ColumnTooltip>;
  /** Tooltips for each row of `data`, which beat `tooltip`. Default: `[]`. */
  tooltip_data: readonly (ByColumn<Row, string | Tooltip | null> | null)[];
  /** Tooltips for the cells that meet a condition. The last that fits beats all others. Default: `[]`. */
  tooltip_conditional: readonly (Tooltip & { readonly if?: RowCondition<Row> })[];
  /** A tooltip for each column's header, or a list with one for each header row. Default: none. */
  tooltip_header?: ByColumn<Row, string | Tooltip | readonly (string | Tooltip | null)[]>;
  /** The milliseconds before a tooltip shows. `null` is none. Default: `350`. */
  tooltip_delay: number | null;
  /** The milliseconds for which it shows. `null` is until the pointer leaves. Default: `2000`. */
  tooltip_duration: number | null;

  /** The rows that stay in view while the table scrolls. Default: `{ headers: false, data: 0 }`. */
  fixed_rows: Fixed;
  /** The columns that stay in view while the table scrolls. Default: `{ headers: false, data: 0 }`. */
  fixed_columns: Fixed;
  /** Makes the table as wide as its parent, not as its content. Default: `true`. */
  fill_width: boolean;
  /** Draws only the rows of the page that are in view. Default: `false`. */
  virtualization: boolean;

  /** Leaves out the lines between columns. Default: `false`. */
  style_as_list_view: boolean;
  /** The style of the box in which the table scrolls. Default: none. */
  style_table?: CSSProperties;
  /** The style of every cell. Default: none. */
  style_cell?: CSSProperties;
  /** The style of data cells. Default: none. */
  style_data?: CSSProperties;
  /** The style of filter cells. Default: none. */
  style_filter?: CSSProperties;
  /** The style of header cells. Default: none. */
  style_header?: CSSProperties;
  /** Styles for every cell of the columns that meet a condition. Default: `[]`. */
  style_cell_conditional: readonly StyleRule<ColumnCondition<Row>>[];
  /** Styles for the data cells that meet a condition. Default: `[]`. */
  style_data_conditional: readonly StyleRule<DataCondition<Row>>[];
  /** Styles for the filter cells that meet a condition. Default: `[]`. */
  style_filter_conditional: readonly StyleRule<ColumnCondition<Row>>[];
  /** Styles for the header cells that meet a condition. Default: `[]`. */
  style_header_conditional: readonly StyleRule<HeaderCondition<Row>>[];
  /** CSS rules that hold inside this table only. Default: `[]`. */
  css: readonly { readonly selector: string; readonly rule: string }[];

  /** `filter_query` as a tree, if it is valid and not empty. Read-only. Default: none. */
  derived_filter_query_structure?: FilterNode;
  /** The rows of all pages, filtered and sorted. Read-only. Default: `[]`. */
  derived_virtual_data: readonly Row[];
  /** The indices in `data` of `derived_virtual_data`. Read-only. Default: `[]`. */
  derived_virtual_indices: readonly number[];
  /** The ids of `derived_virtual_data`. Read-only. Default: `[]`. */
  derived_virtual_row_ids: readonly RowId<Row>[];
  /** The indices in `derived_virtual_data` of the selected rows. Read-only. Default: `[]`. */
  derived_virtual_selected_rows: readonly number[];
  /** The ids of the selected rows in `derived_virtual_data`. Read-only. Default: `[]`. */
  derived_virtual_selected_row_ids: readonly RowId<Row>[];
  /** The rows of the current page. Read-only. Default: `[]`. */
  derived_viewport_data: readonly Row[];
  /** The indices in `data` of `derived_viewport_data`. Read-only. Default: `[]`. */
  derived_viewport_indices: readonly number[];
  /** The ids of `derived_viewport_data`. Read-only. Default: `[]`. */
  derived_viewport_row_ids: readonly RowId<Row>[];
  /** The indices in `derived_viewport_data` of the selected rows. Read-only. Default: `[]`. */
  derived_viewport_selected_rows: readonly number[];
  /** The ids of the selected rows in `derived_viewport_data`. Read-only. Default: `[]`. */
  derived_viewport_selected_row_ids: readonly RowId<Row>[];
  /** The ids of the selected columns that are visible. Read-only. Default: `[]`. */
  derived_viewport_selected_columns: readonly ColumnId<Row>[];
}

/** New values for some props. `null` empties one. */
export type Changes = { [P in keyof DataTableProps]?: DataTableProps[P] | null };
