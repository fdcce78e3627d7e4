/** A workbook stores dates, times and codes as numbers. Only a cell's format tells which it is. */
import { format, getFormatInfo } from "numfmt";
import { fromSerial } from "../dates.ts";
import type { Cell } from "../table.ts";
import type { Archive } from "./archive.ts";

export type NumberReader = (value: number) => Cell;

const DAY = 86_400_000;

/** The formats that workbooks use without defining them. Those from 27 on are East Asian and Thai. */
function builtIn(id: number): string {
  if (id === 46 || id === 79) return "[h]:mm:ss";
  if ([18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80].includes(id)) return "h:mm:ss";
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
  return isDate ? "yyyy-mm-dd" : "General";
}

function readerFor(pattern: string, from1904: boolean): NumberReader | undefined {
  // Postcodes, telephone numbers and the like, whose zeros only the format has.
  if (/^0[0\\ -]*0$/.test(pattern))
    return (value) => (Number.isInteger(value) && value >= 0 ? format(pattern, value) : value);
  const { type } = getFormatInfo(pattern);
  if (type !== "date" && type !== "datetime" && type !== "time") return undefined;
  const elapsed = /\[(?:h+|m+|s+)\]/i.test(pattern);
  return (days) => {
    const isTime = elapsed || (days < 1 && (type === "time" || (days >= 0 && !from1904)));
    // Excel counts a 29 February 1900, which never was.
    if (!isTime) return fromSerial(from1904 ? days + 1462 : days > 0 && days < 60 ? days + 1 : days) ?? days;
    const time = format(Math.round(days * DAY) % 1000 ? "[hh]:mm:ss.000" : "[hh]:mm:ss", Math.abs(days));
    return days < 0 ? `-${time}` : time;
  };
}

/** By the position of a cell's style, how its number is read, if not as it is. */
export async function readNumberFormats(archive: Archive, path: string, from1904: boolean) {
  const defined = new Map<number, string>();
  const ids: number[] = [];
  let section = "";
  await archive.read(path, {
    open(name, { numFmtId, formatCode }) {
      if (["numFmts", "cellXfs", "cellStyleXfs", "dxfs"].includes(name)) section = name;
      else if (name === "numFmt" && section === "numFmts") defined.set(Number(numFmtId), formatCode ?? "");
      else if (name === "xf" && section === "cellXfs") ids.push(Number(numFmtId ?? 0));
    },
  });
  const readers = new Map([...new Set(ids)].map((id) => [id, readerFor(defined.get(id) ?? builtIn(id), from1904)]));
  return ids.map((id) => readers.get(id));
}
