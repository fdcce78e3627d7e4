/** Dates as people write them, to ISO text. No time zone has a part in it, so none can shift a day. */
import type { DateOrder } from "./table.ts";

const LANGUAGES = ["en", "en-GB", "de", "fr", "es", "it", "pt", "nl", "sv", "da"];
const simplify = (name: string) => name.toLowerCase().replace(/\.$/, "");

let names: { months: Map<string, number>; weekdays: Set<string> } | undefined;

function calendarNames() {
  if (names) return names;
  names = { months: new Map([["mrz", 3]]), weekdays: new Set() };
  for (const language of LANGUAGES) {
    for (const length of ["long", "short"] as const) {
      const months = new Intl.DateTimeFormat(language, { month: length, timeZone: "UTC" });
      const weekdays = new Intl.DateTimeFormat(language, { weekday: length, timeZone: "UTC" });
      for (let at = 0; at < 12; at++) {
        names.months.set(simplify(months.format(Date.UTC(2000, at))), at + 1);
        names.weekdays.add(simplify(weekdays.format(Date.UTC(2000, 0, at + 1))));
      }
    }
  }
  return names;
}

const TIME =
  /(?:T|,?\s+(?:at\s)?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?\s?(?:([ap])\.?m\.?)?\s?(Z|(?:UTC|GMT)?[-+]\d\d(?::?\d\d)?|UTC|GMT)?$/i;
const YEAR_FIRST = /^(\d{4})(?:([-/.]) ?(\d\d?)\2 ?(\d\d?)\.?|[年년] ?(\d\d?)[月월] ?(\d\d?)[日일])$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;

const pad = (number: number | string, length = 2) => String(number).padStart(length, "0");

function isoDay(year: number, month: number, day: number): string | undefined {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? 28 + Number(leap) : [4, 6, 9, 11].includes(month) ? 30 : 31;
  const exists = month >= 1 && month <= 12 && day >= 1 && day <= days;
  return exists ? `${pad(year, 4)}-${pad(month)}-${pad(day)}` : undefined;
}

function isoTime([, hours, minutes = "", seconds = "00", fraction = "", half, zone = ""]: RegExpExecArray) {
  if (Number(hours) > (half ? 12 : 23) || minutes > "59" || seconds > "59") return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const [, offsetHours, offsetMinutes = "00"] = /([-+]\d\d):?(\d\d)?/.exec(zone) ?? [];
  const offset = offsetHours ? `${offsetHours}:${offsetMinutes}`.replace(/.00:00/, "Z") : zone && "Z";
  return `T${pad(hour)}:${minutes}:${seconds}${`.${fraction}`.replace(/\.?0*$/, "")}${offset}`;
}

function fullYear(digits: string, firstYear: number): number {
  return digits.length > 2 ? Number(digits) : firstYear + ((Number(digits) - (firstYear % 100) + 100) % 100);
}

/** 5 Jan 2024, January 5th, 2024, Fri 05-Jan-24, 5 de enero de 2024. */
function namedDay(text: string, order: DateOrder, firstYear: number): string | undefined {
  const { months, weekdays } = calendarNames();
  const parts = text
    .toLowerCase()
    .replace(/(?<=\d)(?:st|nd|rd|th|er)\b/, "")
    .split(/[\s,./-]+|(?<=\d)(?=\p{L}{3})|(?<=\p{L}{3})(?=\d)/u)
    .filter((part) => part !== "de" && part !== "of");
  if (parts.length === 4 && weekdays.has(parts[0] ?? "")) parts.shift();
  const month = months.get(parts[0] ?? "") ?? months.get(parts[1] ?? "");
  const numbers = parts.filter((part) => /^(?:\d\d?|\d{4})$/.test(part));
  if (parts.length !== 3 || numbers.length !== 2 || !month) return undefined;
  if (numbers[0]?.length === 4 || (order === "YMD" && numbers[1]?.length !== 4)) numbers.reverse();
  const [day = "", year = ""] = numbers;
  return year.length > 1 ? isoDay(fullYear(year, firstYear), month, Number(day)) : undefined;
}

function parseDay(text: string, order: DateOrder, firstYear: number): string | undefined {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return isoDay(Number(iso[1]), Number(iso[3] ?? iso[5]), Number(iso[4] ?? iso[6]));
  const [, first, separator, second = "", third = ""] = YEAR_LAST.exec(text) ?? [];
  if (!first) return /\d/.test(text) && /\p{L}/u.test(text) ? namedDay(text, order, firstYear) : undefined;
  // 1.2.10 is a version.
  if (separator === "." && text.length < 8) return undefined;
  if (order === "YMD")
    return first.length === 2 && third.length === 2
      ? isoDay(fullYear(first, firstYear), Number(second), Number(third))
      : undefined;
  const [day, month] = order === "DMY" ? [first, second] : [second, first];
  return isoDay(fullYear(third, firstYear), Number(month), Number(day));
}

/** `2024-01-05`, or `2024-01-05T09:30:00` with any fraction and offset that the text has. */
export function parseDate(text: string, order: DateOrder, firstYear: number): string | undefined {
  if (text.length < 6 || text.length > 70) return undefined;
  const clock = text.includes(":") ? TIME.exec(text) : null;
  const time = clock ? isoTime(clock) : "";
  const day = parseDay(clock ? text.slice(0, clock.index) : text, order, firstYear);
  return day === undefined || time === undefined ? undefined : day + time;
}

/** A spreadsheet's count of days, in which 1970 began on day 25569. */
export function fromSerial(days: number): string | undefined {
  if (days < -693_593 || days >= 2_958_466) return undefined;
  return new Date(Math.round((days - 25_569) * 86_400_000)).toISOString().slice(0, -1);
}

/** The orders in which people write a date of this shape. None if the order makes no difference to it. */
export function ordersOf(text: string): readonly DateOrder[] | undefined {
  const [, separator, year = ""] = /^\d\d?([-/.]) ?\d\d?\1 ?(\d+)/.exec(text) ?? [];
  if (!separator) return undefined;
  return separator === "-" && year.length === 2 ? ["DMY", "MDY", "YMD"] : ["DMY", "MDY"];
}

export function isDateText(text: string): boolean {
  return (parseDate(text, "DMY", 1950) ?? parseDate(text, "MDY", 1950)) !== undefined;
}
