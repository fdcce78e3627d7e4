import { isBlock } from "../graph/layout.ts";
import { isPatch } from "../graph/patch.ts";
import { isElement, isList, isRecord } from "../graph/plain.ts";

const MOST_ITEMS = 8;
const DEEPEST = 5;
const LONGEST_TEXT = 200;
const LINE = 60;

/** A value as short, readable text. It holds on to nothing, so a record of calls keeps no data alive. */
export function preview(value: unknown, depth = 0): string {
  if (typeof value === "string")
    return (
      JSON.stringify(value.slice(0, LONGEST_TEXT)) +
      (value.length > LONGEST_TEXT ? `… (${value.length} characters)` : "")
    );
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (isBlock(value) || isElement(value)) return "<layout>";
  if (isPatch(value)) return `patch ${preview(value.operations, depth)}`;
  if (value instanceof Date) return `Date ${value.toJSON()}`;
  if (value instanceof File) return `File ${JSON.stringify(value.name)}`;
  if (!isList(value) && !isRecord(value))
    return value.constructor.name + ("length" in value ? `(${String(value.length)})` : "");

  const [open, close] = isList(value) ? ["[", "]"] : ["{", "}"];
  if (depth >= DEEPEST) return `${open}…${close}`;
  const count = isList(value) ? value.length : Object.keys(value).length;
  const parts = isList(value)
    ? value.slice(0, MOST_ITEMS).map((item) => preview(item, depth + 1))
    : Object.entries(value)
        .slice(0, 3 * MOST_ITEMS)
        .map(([name, item]) => `${name}: ${preview(item, depth + 1)}`);
  if (count > parts.length) parts.push(`… ${count - parts.length} more`);
  const line = parts.join(", ");
  if (line.length <= LINE && !line.includes("\n")) return open + line + close;
  return `${open}\n  ${parts.join(",\n").replaceAll("\n", "\n  ")}\n${close}`;
}
