import type { Sheet } from "../../files/sheet.ts";
import type { Snapshot } from "../state/model.ts";
import { range, rowsAt, sameItems } from "../values.ts";

/** What the export button saves: the rows of all pages, filtered and sorted, with their values in full. */
export function sheetOf({ props, model }: Snapshot): Sheet {
  const columns = props.export_columns === "all" ? model.columns : model.visible;
  const names = (writtenOnce: boolean) =>
    range(0, columns[0]?.names.length ?? 0).map((row) => {
      const paths = columns.map((column) => column.names.slice(0, row + 1));
      return paths.map((path, at) => (writtenOnce && sameItems(path, paths[at - 1] ?? []) ? "" : (path[row] ?? "")));
    });
  const header = {
    none: [],
    ids: [columns.map(({ id }) => id)],
    names: names(false),
    display: names(props.merge_duplicate_headers),
  }[props.export_headers];
  return { header, rows: rowsAt(props.data, model.order).map((row) => columns.map(({ read }) => read(row))) };
}
