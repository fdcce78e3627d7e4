/** Numbers as people write them. The decimal mark is settled for a whole column, never for one cell. */
import type { Decimal } from "./table.ts";

/** Most cells are like this, and need nothing more than `Number`. */
const PLAIN = { ".": /^-?(?:0|[1-9]\d{0,14})(?:\.\d{1,20})?$/, ",": /^-?(?:0|[1-9]\d{0,14})(?:,\d{1,20})?$/ };

const IP_ADDRESS = /^[12]\d\d(?:\.[12]\d\d){3}$/;

const UNIT = String.raw`(?:R|US|[ACS])?\p{Sc}|%|EUR|USD|GBP|CHF|kr\.?|zł|Kč`;
const FRAME = new RegExp(
  String.raw`^([-+−–]?)\s?(${UNIT})?\s?([-−–]?)([\d.,](?:[\d.,'’\s]*\d)?)([eE][-+]?\d{1,3})?\s?(${UNIT})?(-?)$`,
  "u",
);

const digitsWith = (groups: string, mark: string) =>
  new RegExp(
    // Groups of three, or of two before the last as in India. A zero in front makes it a code.
    String.raw`^(0|[1-9]\d*|[1-9]\d{0,2}([${groups}'’\s])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3}|)(?:[${mark}](\d+))?$`,
  );
const DIGITS = { ".": digitsWith(",", "."), ",": digitsWith(".", ",") };

/** A number, and the currency or percent sign that stood with it. */
export interface Amount {
  readonly value: number;
  readonly unit: string;
}

export function parseNumber(text: string, decimal: Decimal): Amount | undefined {
  if (PLAIN[decimal].test(text))
    return { value: Number(decimal === "." ? text : text.replace(",", ".")) || 0, unit: "" };
  if (text.length > 60) return undefined;
  if (/^[-+]?inf(?:inity)?$/i.test(text)) return { value: text.startsWith("-") ? -Infinity : Infinity, unit: "" };
  if (/[０-９]/.test(text)) return parseNumber(text.normalize("NFKC"), decimal);
  if (IP_ADDRESS.test(text)) return undefined;
  const bracketed = text.startsWith("(") && text.endsWith(")");
  const frame = FRAME.exec(bracketed ? text.slice(1, -1) : text);
  if (!frame) return undefined;
  const [, sign = "", before = "", innerSign = "", digits = "", exponent = "", after = "", lastSign = ""] = frame;
  const signs = sign + innerSign + lastSign + (bracketed ? "-" : "");
  const parts = DIGITS[decimal].exec(digits);
  if (!parts || signs.length > 1 || (before && after)) return undefined;

  const [, grouped = "", , fraction = ""] = parts;
  if (decimal === "," && grouped.includes(",")) return undefined;
  const whole = grouped.replace(/\D/g, "");
  // Long ids, telephone numbers, and codes such as 12E3.
  if (!fraction && (whole.length > 15 || (sign === "+" && whole.length > 6 && !/[.,]/.test(grouped)))) return undefined;
  if (!fraction && /^e\d/i.test(exponent) && (whole.length > 1 || exponent.startsWith("E"))) return undefined;

  const unit = before + after;
  const power = Number(exponent.slice(1)) - (unit === "%" ? 2 : 0);
  const size = Number(`${whole}.${fraction}0e${power}`);
  return Number.isFinite(size) ? { value: signs && signs !== "+" && size ? -size : size, unit } : undefined;
}

export function isNumberText(text: string): boolean {
  return (parseNumber(text, ".") ?? parseNumber(text, ",")) !== undefined;
}
