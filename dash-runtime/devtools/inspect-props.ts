/** The warnings about props that the server gives in development. Types catch these too, but `next dev` runs no type check. */
import type { Definition } from "../api/definition.ts";
import { describeKinds, fitsKind } from "../api/kinds.ts";
import type { Props } from "../graph/layout.ts";
import { isPatch } from "../graph/patch.ts";
import { describeKind, own } from "../graph/plain.ts";

/** The names in Dash 0.x that have changed since. */
const RENAMED: Readonly<Record<string, string>> = {
  values: "value",
  autocomplete: "autoComplete",
  autofocus: "autoFocus",
  inputmode: "inputMode",
  maxlength: "maxLength",
  minlength: "minLength",
  readonly: "readOnly",
  spellcheck: "spellCheck",
  filtering: "filter_action",
  filtering_settings: "filter_query",
  filter: "filter_query",
  sorting: "sort_action",
  sorting_type: "sort_mode",
  sorting_settings: "sort_by",
  sorting_treat_empty_string_as_none: "sort_as_null",
  pagination_mode: "page_action",
  pagination_settings: "page_current",
  n_fixed_rows: "fixed_rows",
  n_fixed_columns: "fixed_columns",
  column_static_dropdown: "dropdown",
  column_conditional_dropdowns: "dropdown_conditional",
  dropdown_properties: "dropdown_data",
  column_static_tooltip: "tooltip",
  column_conditional_tooltips: "tooltip_conditional",
  tooltips: "tooltip_data",
  selected_cell: "selected_cells",
};

export function inspectProps({ info, kindOf }: Definition, id: string | undefined, props: Props): string[] {
  const who = id === undefined ? `A ${info.name}` : `The ${info.name} "${id}"`;
  return Object.entries(props).flatMap(([prop, value]) => {
    const newName = own(RENAMED, prop);
    if (newName && kindOf(newName) && !kindOf(prop))
      return `${who} has ${prop}, a name from Dash 0.x that does nothing here. Use ${newName}.`;
    const unchecked = value === null || value === undefined || isPatch(value) || info.slots.includes(prop);
    if (unchecked || fitsKind(kindOf(prop), value)) return [];
    return `${who} has ${describeKind(value)} as its ${prop}, which must be ${describeKinds(kindOf(prop))}.`;
  });
}
