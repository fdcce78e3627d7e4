import { useState, type ReactNode } from "react";
import { saveRows } from "../../files/save-rows.ts";
import { sheetOf } from "../rows/export.ts";
import type { TableParts } from "./use-look.ts";

export function Toolbar({ table, controller }: TableParts): ReactNode {
  const { export_format: format, hidden_columns: hidden } = table.props;
  const [open, setOpen] = useState(false);
  const hideable = table.model.columns.filter((column) => [column.hideable].flat().some(Boolean));
  if (format === "none" && hideable.length === 0) return null;

  const save = () => {
    if (format === "none") return;
    saveRows({ format, filename: `Data.${format}`, ...sheetOf(table) }).catch((error: unknown) =>
      controller.say(`The file was not saved. ${error instanceof Error ? error.message : ""}`),
    );
  };
  const show = (id: string, shown: boolean) =>
    controller.update({ hidden_columns: shown ? hidden.filter((other) => other !== id) : [...hidden, id] });
  return (
    <div className="dash-table-toolbar">
      {format !== "none" && (
        <button type="button" className="dash-button" onClick={save}>
          Export
        </button>
      )}
      {hideable.length > 0 && (
        <button type="button" className="dash-button" aria-expanded={open} onClick={() => setOpen(!open)}>
          Columns
        </button>
      )}
      {open && (
        <div role="group" aria-label="Columns shown">
          {hideable.map(({ id, label }) => (
            <label key={id}>
              <input
                type="checkbox"
                checked={!hidden.includes(id)}
                disabled={!hidden.includes(id) && table.model.visible.length === 1}
                onChange={(event) => show(id, event.target.checked)}
              />
              {label}
            </label>
          ))}
        </div>
      )}
    </div>
  );
}
