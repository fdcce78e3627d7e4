/** What a cell looks like by itself, before its column has a type. */
import { isDateText } from "./dates.ts";
import { isNumberText } from "./numbers.ts";
import { isFilled, type Cell, type Grid } from "./table.ts";

const MARK =
  /^(?:n\/?a|n\.a\.|nan|nat|null|none|nil|\\N|<NA>|[-–—]{1,2}|\.{1,3}|#(?:N\/A|NV|(?:DIV\/0|VALUE|REF|NUM|NULL)!|NAME\?))$/i;

/** What programs and people write for no value. Among text it may be a value, as NA is Namibia. */
export function isMissingMark(text: string): boolean {
  return text.length < 8 && MARK.test(text);
}

export function kindOf(cell: Cell | undefined): "number" | "date" | "text" | undefined {
  if (typeof cell !== "string") return isFilled(cell) ? "number" : undefined;
  if (isMissingMark(cell)) return undefined;
  return isNumberText(cell) ? "number" : isDateText(cell) ? "date" : "text";
}

/** The length of a row without the empty cells at its end. */
export const spanOf = (row: Grid["rows"][number]) => row.findLastIndex(isFilled) + 1;
