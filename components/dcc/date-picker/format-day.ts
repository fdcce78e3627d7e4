/** Days in Dash's formats, which are those of Moment.js. */
import dayjs from "dayjs";
import advancedFormat from "dayjs/plugin/advancedFormat.js";
import isoWeek from "dayjs/plugin/isoWeek.js";
import utc from "dayjs/plugin/utc.js";
import weekOfYear from "dayjs/plugin/weekOfYear.js";
import { nightsBetween, startOf, type Day } from "./days.ts";

export type Piece = { readonly token: string } | { readonly token?: undefined; readonly text: string };

const PIECE = /\[([^\]]*)\]|(YYYY|YY?|GGGG|Q|M{1,4}|Do|D{1,4}|d{1,4}|WW?|ww?|HH?|hh?|mm?|ss?|[AaXx]|LL?|ll?)|[^]/g;

const SHORTHANDS: Partial<Record<string, string>> = {
  L: "MM/DD/YYYY",
  l: "M/D/YYYY",
  LL: "MMMM D, YYYY",
  ll: "MMM D, YYYY",
};

export function piecesOf(format: string): Piece[] {
  const pieces: Piece[] = [];
  for (const [whole, quoted, token] of format.matchAll(PIECE)) {
    const last = pieces.at(-1);
    const shorthand = token && SHORTHANDS[token];
    if (shorthand) pieces.push(...piecesOf(shorthand));
    else if (token) pieces.push({ token });
    else if (last && last.token === undefined) pieces[pieces.length - 1] = { text: last.text + (quoted ?? whole) };
    else pieces.push({ text: quoted ?? whole });
  }
  return pieces;
}

export function formatToken(day: Day, token: string): string {
  // Day.js lacks these.
  if (token === "Y") return String(Number(day.slice(0, 4)));
  if (token.startsWith("DDD"))
    return String(nightsBetween(`${day.slice(0, 4)}-01-01`, day) + 1).padStart(token === "DDDD" ? 3 : 1, "0");

  // Here, so that importing this module has no effect. Day.js installs each plugin once.
  for (const plugin of [utc, advancedFormat, isoWeek, weekOfYear]) dayjs.extend(plugin);
  // Neither the machine's zone nor the app's Day.js locale has a say: server and browser must write the same text.
  return dayjs.utc(startOf(day)).locale("en").format(token);
}

export function formatDay(day: Day, format: string): string {
  return piecesOf(format)
    .map((piece) => (piece.token === undefined ? piece.text : formatToken(day, piece.token)))
    .join("");
}
