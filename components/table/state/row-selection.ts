/** `selected_rows` and `selected_row_ids` say the same thing. Whichever was written, the other follows. */
import type { DataTableProps } from "../props.ts";
import { idOf, idsAt, type RowKey } from "../values.ts";
import { finderOf, followerOf } from "./find-rows.ts";
import { isPartial } from "./model.ts";

type Selection = Pick<DataTableProps, "selected_rows" | "selected_row_ids">;

/** `ids` count only for rows that are not in `data` and may be on the server. */
function selection(props: DataTableProps, rows: readonly (number | undefined)[], ids: readonly RowKey[]): Selection {
  const { data } = props;
  const selected_rows = [...new Set(rows)].filter((row): row is number => row !== undefined && row in data);
  const here = new Set(idsAt(data, selected_rows));
  const find = finderOf(data);
  const kept = isPartial(props) ? ids.filter((id) => here.has(id) || find(id) === undefined) : [];
  return { selected_rows, selected_row_ids: [...new Set([...kept, ...here])] };
}

export function settleRows(props: DataTableProps, before: DataTableProps | undefined): Selection {
  const { data, selected_rows: rows, selected_row_ids: ids } = props;
  const find = finderOf(data);
  const found = () => ids.map((id, at) => find(id, rows[at]));
  const byIds = () => selection(props, [...found(), ...rows.filter((row) => idOf(data[row]) === undefined)], ids);
  // With nothing to tell which is newer, ids are the safer guide: the rows may have been replaced meanwhile.
  if (!before || (before.data.length === 0 && rows === before.selected_rows))
    return ids.length > 0 ? byIds() : selection(props, rows, ids);

  const idsWritten = ids !== before.selected_row_ids;
  if (rows !== before.selected_rows) return selection(props, rows, idsWritten ? ids : []);
  if (idsWritten) return ids.length > 0 ? byIds() : selection(props, [], []);
  const followed = rows.map(followerOf(before.data, data));
  return selection(props, isPartial(props) ? [...followed, ...found()] : followed, ids);
}

/** The selection after the user has ticked or unticked these rows. */
export function selectRows(props: DataTableProps, indices: readonly number[], selected: boolean): Selection {
  if (props.row_selectable === "single") return selection(props, selected ? indices : [], []);
  const changed = new Set(indices);
  const others = props.selected_rows.filter((row) => !changed.has(row));
  return selection(props, selected ? others.concat(indices) : others, props.selected_row_ids);
}
