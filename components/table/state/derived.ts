/** The `derived_*` props. Each is worked out only if a callback reads it. */
import type { Changes, DataTableProps } from "../props.ts";
import { idsAt, rowsAt } from "../values.ts";
import type { Snapshot } from "./model.ts";

type DerivedProp = Extract<keyof DataTableProps, `derived_${string}`>;

function selectedAmong(indices: readonly number[], { selected_rows }: DataTableProps): number[] {
  const selected = new Set(selected_rows);
  const places: number[] = [];
  if (selected.size > 0) indices.forEach((index, place) => selected.has(index) && places.push(place));
  return places;
}

function selectedIdsAmong(indices: readonly number[], props: DataTableProps) {
  return idsAt(props.data, rowsAt(indices, selectedAmong(indices, props)));
}

const DERIVED: { [P in DerivedProp]: (table: Snapshot) => Changes[P] } = {
  derived_filter_query_structure: ({ model: { filter } }) => (filter.valid ? filter.structure : null),
  derived_virtual_data: ({ props, model }) => rowsAt(props.data, model.order),
  derived_virtual_indices: ({ model }) => model.order,
  derived_virtual_row_ids: ({ props, model }) => idsAt(props.data, model.order),
  derived_virtual_selected_rows: ({ props, model }) => selectedAmong(model.order, props),
  derived_virtual_selected_row_ids: ({ props, model }) => selectedIdsAmong(model.order, props),
  derived_viewport_data: ({ props, model }) => rowsAt(props.data, model.viewport),
  derived_viewport_indices: ({ model }) => model.viewport,
  derived_viewport_row_ids: ({ props, model }) => idsAt(props.data, model.viewport),
  derived_viewport_selected_rows: ({ props, model }) => selectedAmong(model.viewport, props),
  derived_viewport_selected_row_ids: ({ props, model }) => selectedIdsAmong(model.viewport, props),
  derived_viewport_selected_columns: ({ props, model }) =>
    model.visible.map(({ id }) => id).filter((id) => props.selected_columns.includes(id)),
};

export const DERIVED_PROPS = Object.keys(DERIVED) as DerivedProp[];

export function derive(table: Snapshot, isRead: (prop: DerivedProp) => boolean): Changes {
  return Object.fromEntries(DERIVED_PROPS.filter((prop) => isRead(prop)).map((prop) => [prop, DERIVED[prop](table)]));
}

/** All that the derived props depend on. While these stay the same, so do they. */
export function sourcesOf({ props, model }: Snapshot): unknown[] {
  return [model.filter, model.order, model.viewport, model.visible, props.selected_rows, props.selected_columns];
}
