/** Numbers as a column shows them, and as a user types or pastes them. */
import { formatLocale } from "d3-format";
import type { NumberFormat, NumberLocale } from "../types.ts";
import { isBlank, numberIn, textOf } from "../values.ts";

export type Locale = Required<Omit<NumberLocale, "numerals">> & Pick<NumberLocale, "numerals">;

export function localeOf(table: NumberLocale | undefined, column: NumberLocale | undefined): Locale {
  const given = { ...table, ...column };
  const { symbol = ["$", ""], decimal = ".", grouping = [3], percent = "%", separate_4digits = true } = given;
  const group = given.group ?? (decimal === "," ? "." : ",");
  return { symbol, decimal, group, grouping, percent, separate_4digits, numerals: given.numerals };
}

/** A value in full, as it is edited and copied. */
export function plainText(value: unknown, { decimal }: Locale): string {
  return typeof value === "number" ? textOf(value).replace(".", decimal) : textOf(value);
}

function numberFormatter({ specifier, prefix }: NumberFormat, locale: Locale): (value: number) => string {
  if (!specifier && !prefix && !locale.numerals) return (value) => plainText(value, locale);
  const withGroups = (thousands: string) => {
    const d3 = formatLocale({
      decimal: locale.decimal,
      thousands,
      grouping: [...locale.grouping],
      currency: [...locale.symbol],
      percent: locale.percent,
      numerals: locale.numerals && [...locale.numerals],
    });
    return prefix ? d3.formatPrefix(specifier ?? "~", prefix) : d3.format(specifier ?? "");
  };
  const grouped = withGroups(locale.group);
  const short = locale.separate_4digits ? grouped : withGroups("");
  return (value) => (Math.abs(value) < 10_000 ? short : grouped)(value);
}

/** Throws if the specifier is not one of d3-format's. */
export function formatterOf(format: NumberFormat, locale: Locale): (value: unknown) => string {
  const formatNumber = numberFormatter(format, locale);
  return (given) => {
    const value = isBlank(given) ? format.nully : given;
    if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) return formatNumber(Number(value));
    return typeof value === "number" && Number.isFinite(value) ? formatNumber(value) : textOf(value);
  };
}

/** A number without grouping, signs or units, with the locale's decimal mark or a point. */
export function readPlainNumber(text: string, { decimal }: Locale): number | undefined {
  return numberIn(text.trim().replace(decimal, "."));
}

/** Marks count as grouping only where grouping puts them, so that "1,5" is never taken for 15. */
function ungroup(text: string, { group, grouping, decimal }: Locale): string {
  const [whole = "", ...fraction] = text.split(decimal);
  const [first = "", ...groups] = whole.replaceAll(" ", group).split(group || " ");
  const fits = groups.toReversed().every((digits, at) => digits.length === grouping[at % grouping.length]);
  return fits && /^[+-]?[1-9]\d{0,3}$/.test(first) ? [first + groups.join(""), ...fraction].join(decimal) : text;
}

/** A number as a spreadsheet shows it: `$1,200.50`, `15%`, `(40)`. */
export function readNumber(shown: string, locale: Locale): number | undefined {
  let text = shown.replace(/\s+/g, " ").replace("−", "-");
  locale.numerals?.forEach((numeral, digit) => (text = text.replaceAll(numeral, String(digit))));
  const percent = locale.percent.trim() || "%";
  const isPercent = text.includes(percent);
  for (const sign of [...locale.symbol, percent]) text = text.replace(sign.trim(), "");
  text = text
    .replace(/\p{Sc}/u, "")
    .trim()
    .replace(/^\((.*)\)$/, "-$1")
    .replace(/^([+-]) /, "$1");
  const number = readPlainNumber(ungroup(text, { ...locale, group: locale.group.replace(/\s/, " ") }), locale);
  // Dividing alone would make 0.011000000000000001 of 1.1%.
  return number !== undefined && isPercent ? Number((number / 100).toPrecision(15)) : number;
}
