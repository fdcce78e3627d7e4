/** The words that a Dropdown shows or reads out. */
export interface DropdownLabels {
  readonly select_all: string;
  readonly deselect_all: string;
  /** `{num_selected}` stands for the number. */
  readonly selected_count: string;
  readonly search: string;
  readonly clear_search: string;
  readonly clear_selection: string;
  readonly no_options_found: string;
  /** `{label}` stands for the option. */
  readonly remove: string;
}

export const LABELS: DropdownLabels = {
  select_all: "Select all",
  deselect_all: "Deselect all",
  selected_count: "{num_selected} selected",
  search: "Search",
  clear_search: "Clear search",
  clear_selection: "Clear selection",
  no_options_found: "No options found",
  remove: "Remove {label}",
};
