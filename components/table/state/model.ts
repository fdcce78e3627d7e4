/** Which rows and columns a table shows, and in what order. */
import { columnsOf, contentsOf, resolveColumns, type Column } from "../columns/resolve.ts";
import { parse, type ParsedFilter } from "../filter/parse.ts";
import type { DataTableProps } from "../props.ts";
import { clamp, filterIndices, pageOf, sortColumnsOf } from "../rows/arrange.ts";
import { sortIndices } from "../rows/sort.ts";
import { sameItems } from "../values.ts";

export interface Model {
  readonly columns: readonly Column[];
  readonly visible: readonly Column[];
  readonly filter: ParsedFilter;
  /** Indices into `data`: the rows of all pages, filtered and sorted. */
  readonly order: readonly number[];
  /** The part of `order` that is on the page. */
  readonly viewport: readonly number[];
  /** `start` is where `viewport` begins in `order`. `count` is absent if nobody knows it. */
  readonly page: { readonly current: number; readonly count: number | undefined; readonly start: number };
}

/** Keeps its last result for as long as it is given the same inputs. */
function remembered<T>(): (inputs: readonly unknown[], compute: () => T) => T {
  let last: { inputs: readonly unknown[]; result: T } | undefined;
  return (inputs, compute) => {
    if (!last || !sameItems(last.inputs, inputs)) last = { inputs, result: compute() };
    return last.result;
  };
}

/** Who filters, and what joins the conditions of the filter row's cells. */
export function filteringOf({ filter_action: action }: DataTableProps) {
  const { type, operator } = typeof action === "string" ? { type: action, operator: "and" } : action;
  return { type, joint: operator === "or" ? "||" : "&&" } as const;
}

function paginate(order: readonly number[], props: DataTableProps): Pick<Model, "viewport" | "page"> {
  const { page_action, page_current, page_size, page_count } = props;
  if (page_action === "native") {
    const { end, ...page } = pageOf(order.length, page_current, page_size);
    return { viewport: order.slice(page.start, end), page };
  }
  const count = page_action === "none" ? 1 : page_count === undefined ? undefined : clamp(page_count, 1);
  return { viewport: order, page: { current: clamp(page_current, 0, (count ?? Infinity) - 1), count, start: 0 } };
}

/** Makes the models of one table. Each stage is done again only when what it depends on has changed. */
export function createModeller(): (props: DataTableProps) => Model {
  const keep = {
    columns: remembered<Model["columns"]>(),
    visible: remembered<Model["visible"]>(),
    filter: remembered<ParsedFilter>(),
    filtered: remembered<Model["order"]>(),
    order: remembered<Model["order"]>(),
    paged: remembered<Pick<Model, "viewport" | "page">>(),
  };
  return (props) => {
    const { data, hidden_columns, filter_query, page_action, page_current, page_size, page_count } = props;
    const given = columnsOf(props);
    const contents = contentsOf(given, data);
    const columns = keep.columns(
      [props.columns ?? JSON.stringify(given), contents, props.editable, props.locale_format],
      () => resolveColumns(given, contents, props),
    );
    const visible = keep.visible([columns, hidden_columns], () =>
      columns.filter(({ id }) => !hidden_columns.includes(id)),
    );

    const filter = keep.filter([filter_query], () => parse(filter_query));
    const applied = filteringOf(props).type === "native" && filter.valid ? filter.structure : null;
    const filtered = keep.filtered([data, applied], () => filterIndices(data, applied));
    const keys = props.sort_action === "native" ? sortColumnsOf(props.sort_by, props.sort_as_null, columns) : [];
    const order = keep.order([filtered, JSON.stringify(keys)], () => sortIndices(data, filtered, keys));
    const paged = keep.paged([order, page_action, page_current, page_size, page_count], () => paginate(order, props));
    return { columns, visible, filter, order, ...paged };
  };
}

/** A table at one moment. */
export interface Snapshot {
  readonly props: DataTableProps;
  readonly model: Model;
}

/** Whether `data` may be only some of the rows, with the rest on the server. */
export function isPartial(props: DataTableProps): boolean {
  return props.page_action === "custom" || filteringOf(props).type === "custom";
}
