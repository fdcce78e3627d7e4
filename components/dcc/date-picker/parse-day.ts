/** Reads typed text by a format. Day.js's own parser is no use here: it lacks `Y`, lets `Q` overrule the month, and rolls 31 February over. */
import { makeDay, readDay, startOf, FIRST_DAY, LAST_DAY, type Day } from "./days.ts";
import { formatToken, piecesOf, type Piece } from "./format-day.ts";

type Fields = readonly (readonly [token: string, text: string])[];

const isWord = (token: string) => /^(MMM|dd|a)/i.test(token) && !token.startsWith("D");
const isNumber = (piece: Piece | undefined) => piece?.token !== undefined && !isWord(piece.token);

function literalPattern(text: string): string {
  if (/^[./-]$/.test(text)) return "[./-]";
  if (/^,? *$/.test(text) && text !== "") return "(?:, ?| )";
  return text.replace(/ +/g, " ").replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** `packed` is for a number that touches another, where only its width says where it ends. */
function tokenPattern(token: string, packed: boolean, lazy: string): string {
  if (isWord(token)) return "[a-z]+";
  if (token === "X" || token === "x") return "-?\\d+(?:\\.\\d+)?";
  if (token === "Y") return packed ? "\\d{4}" : "[+-]?\\d+";
  if (token === "Do") return `\\d{1,2}${lazy}(?:st|nd|rd|th)?`;
  if (token === "Q") return "\\d";
  if (token.startsWith("DDD")) return packed && token === "DDDD" ? "\\d{3}" : `\\d{1,3}${lazy}`;
  const isFixed = token === "YY" || token.length === 4 || (packed && token.length === 2);
  return isFixed ? `\\d{${token.length}}` : `\\d{1,2}${lazy}`;
}

function split(text: string, pieces: readonly Piece[], lazy: "" | "?"): Fields | undefined {
  const pattern = pieces.map((piece, at) =>
    piece.token === undefined
      ? literalPattern(piece.text)
      : `(${tokenPattern(piece.token, isNumber(pieces[at - 1]) || isNumber(pieces[at + 1]), lazy)})`,
  );
  const source = pattern.join("").trim();
  const match = new RegExp(`^${source}$`, "i").exec(text);
  const tokens = pieces.flatMap((piece) => piece.token ?? []);
  return match ? tokens.map((token, at) => [token, match[at + 1] ?? ""]) : undefined;
}

/** Whether the text is a way to write that part of the day. */
function agrees(day: Day, token: string, text: string): boolean {
  if (token === "X" || token === "x") return true;
  if (/^[+-]?\d+$/.test(text)) return Number(text) === parseInt(formatToken(day, token), 10);
  const spellings = token.startsWith("MMM")
    ? ["MMM", "MMMM"]
    : token.startsWith("dd")
      ? ["dd", "ddd", "dddd"]
      : [token];
  return spellings.some((spelling) => formatToken(day, spelling).toLowerCase() === text.toLowerCase());
}

function dayAt(time: number): Day | undefined {
  const date = new Date(Math.floor(time));
  return time >= startOf(FIRST_DAY) && date.getUTCFullYear() <= Number(LAST_DAY.slice(0, 4))
    ? date.toISOString().slice(0, 10)
    : undefined;
}

function assemble(fields: Fields, current: Day | undefined): Day | undefined {
  const text = (...tokens: string[]) => fields.find(([token]) => tokens.includes(token))?.[1];
  const number = (...tokens: string[]) => {
    const found = text(...tokens);
    return found === undefined ? undefined : parseInt(found, 10);
  };

  const [seconds, milliseconds] = [text("X"), text("x")];
  if (seconds ?? milliseconds) return dayAt(seconds ? Number(seconds) * 1000 : Number(milliseconds));

  // A year or a century that the format hides stays as it is.
  let year = current === undefined ? undefined : Number(current.slice(0, 4));
  const short = number("YY");
  if (short !== undefined && (year === undefined || year % 100 !== short)) year = short + (short > 68 ? 1900 : 2000);
  year = number("YYYY", "Y") ?? year;
  if (year === undefined) return undefined;

  const ordinal = number("DDD", "DDDD");
  if (ordinal !== undefined) {
    const newYear = makeDay(year, 1, 1);
    return newYear && dayAt(startOf(newYear) + (ordinal - 1) * 86_400_000);
  }

  const [name, quarter, date] = [text("MMM", "MMMM"), number("Q"), number("D", "DD", "Do")];
  let month = number("M", "MM");
  if (name !== undefined)
    month =
      Array.from({ length: 12 }, (_, at) => makeDay(2000, at + 1, 1) ?? "").findIndex((day) =>
        agrees(day, "MMM", name),
      ) + 1;
  if (quarter !== undefined) month ??= quarter * 3 - 2;
  if (date === undefined) month ??= 1;
  return month === undefined ? undefined : makeDay(year, month, date ?? 1);
}

/**
 * The one day that the text names, by the format or as "YYYY-MM-DD". Case, leading zeros and the choice among `/`, `-`
 * and `.` are free; the order is not. `current` is the day in the field, for the parts that the format leaves out.
 */
export function parseDay(typed: string, format: string, current?: Day): Day | undefined {
  const text = typed.trim().replace(/\s+/g, " ");
  const pieces = piecesOf(format.trim());
  // Digits without separators can be split from the left or from the right.
  const splits = [split(text, pieces, ""), split(text, pieces, "?")].filter((fields) => fields !== undefined);
  if (splits.length === 0) return readDay(text) === text ? text : undefined;

  const days = new Set<Day>();
  for (const fields of splits) {
    const day = fields.length > 0 ? assemble(fields, current) : undefined;
    if (day && fields.every(([token, part]) => agrees(day, token, part))) days.add(day);
  }
  return days.size === 1 ? [...days][0] : undefined;
}

/** Whether one more digit could make another day of the text, as it does of "Jan 2020, 1". */
export function couldGoOn(text: string, format: string, current?: Day): boolean {
  return Array.from({ length: 10 }, (_, digit) => parseDay(`${text}${digit}`, format, current)).some(Boolean);
}
