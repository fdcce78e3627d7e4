import type { Changes, DataTableProps } from "../props.ts";
import type { AnyRow } from "../values.ts";

/** `dropdown_data` and `tooltip_data` go by index, so they must move when the user deletes a row or brings one back. */
export class PerRowProps {
  private readonly entries = {
    dropdown_data: new WeakMap<AnyRow, unknown>(),
    tooltip_data: new WeakMap<AnyRow, unknown>(),
  };

  realign(props: DataTableProps, data: readonly AnyRow[]): Changes {
    const changes: Changes = {};
    for (const prop of ["dropdown_data", "tooltip_data"] as const) {
      const [list, entries] = [props[prop], this.entries[prop]];
      if (list.length === 0 || data.length === props.data.length) continue;
      props.data.forEach((row, index) => entries.set(row, list[index]));
      // A row that was edited is a new object in its old place.
      const moved = data.map((row, index) => (entries.has(row) ? entries.get(row) : list[index]) ?? null);
      // An empty list would mean that the table has no such entries, and undo would not bring them back.
      Object.assign(changes, { [prop]: moved.length > 0 ? moved : [null] });
    }
    return changes;
  }
}
