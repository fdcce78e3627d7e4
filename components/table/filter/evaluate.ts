/** Turns a parsed query into a test of one row. No value makes it throw. */
import { normalDate, startsWithDay } from "../dates.ts";
import { isBlank, isNil, numberIn, readerOf, textOf } from "../values.ts";
import { isPrime } from "./is-prime.ts";
import type { Check, Comparison, FilterNode, Relation } from "./syntax.ts";

export type RowTest = (row: object) => boolean;

function isNumber(value: unknown): value is number | bigint {
  return typeof value === "bigint" || (typeof value === "number" && !Number.isNaN(value));
}

function isWhole(value: unknown): value is number | bigint {
  return typeof value === "bigint" || Number.isInteger(value);
}

const isEven = (value: number | bigint) => (typeof value === "bigint" ? value % 2n === 0n : value % 2 === 0);

const CHECKS: Record<Check, (value: unknown) => boolean> = {
  "is blank": isBlank,
  "is nil": isNil,
  "is bool": (value) => typeof value === "boolean",
  "is num": isNumber,
  "is str": (value) => typeof value === "string",
  "is object": (value) => typeof value === "object" && !isNil(value),
  "is even": (value) => isWhole(value) && isEven(value),
  "is odd": (value) => isWhole(value) && !isEven(value),
  "is prime": (value) => isWhole(value) && isPrime(BigInt(value)),
};

function asNumber(value: unknown): number | bigint | undefined {
  if (isNumber(value)) return value;
  if (typeof value !== "string") return undefined;
  const text = value.trim();
  return /^-?\d{16,40}$/.test(text) ? BigInt(text) : numberIn(text);
}

function sign<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

const spaced = (text: string) => (startsWithDay(text) ? text.replace("T", " ") : text);

type Fold = (text: string) => string;

/** Below, at or above zero, or `NaN` for two values that have no order, with which every comparison is false. */
function order(a: unknown, b: unknown, fold: Fold): number {
  if (isNil(a) || isNil(b)) return NaN;
  const y = asNumber(b);
  const x = y === undefined && !isNumber(a) ? undefined : asNumber(a);
  if (x !== undefined && y !== undefined) return sign(x, y);
  const [first, second] = [textOf(a), textOf(b)];
  // A year alone reads as a number.
  if (isNumber(a) || (isNumber(b) && !startsWithDay(first))) return NaN;
  return sign(fold(spaced(first)), fold(spaced(second)));
}

/** Two texts are compared as text, so that "007" is not "7". */
function equals(a: unknown, b: unknown, fold: Fold): boolean {
  if (typeof a === "string" && typeof b === "string") return fold(spaced(a)) === fold(spaced(b));
  return order(a, b, fold) === 0;
}

function dateStartsWith(a: unknown, b: unknown): boolean {
  const start = normalDate(textOf(b));
  return start !== undefined && (normalDate(textOf(a))?.startsWith(start) ?? false);
}

const RELATIONS: Record<Relation, (a: unknown, b: unknown, fold: Fold) => boolean> = {
  "=": equals,
  "!=": (a, b, fold) => !equals(a, b, fold),
  "<": (a, b, fold) => order(a, b, fold) < 0,
  "<=": (a, b, fold) => order(a, b, fold) <= 0,
  ">": (a, b, fold) => order(a, b, fold) > 0,
  ">=": (a, b, fold) => order(a, b, fold) >= 0,
  contains: (a, b, fold) => !isNil(a) && !isNil(b) && fold(textOf(a)).includes(fold(textOf(b))),
  datestartswith: dateStartsWith,
};

function compare({ subType, case: letters, left, right }: Comparison): RowTest {
  const holds = RELATIONS[subType];
  const fold: Fold = letters === "insensitive" ? (text) => text.toLowerCase() : (text) => text;
  const first = readerOf(left.value);
  const second = right.subType === "field" ? readerOf(right.value) : () => right.value;
  return (row) => holds(first(row), second(row), fold);
}

export function compile(node: FilterNode): RowTest {
  if (node.type === "relational-operator") return compare(node);
  if (node.type === "logical-operator") {
    const [left, right] = [compile(node.left), compile(node.right)];
    return node.subType === "&&" ? (row) => left(row) && right(row) : (row) => left(row) || right(row);
  }
  if (node.subType === "!") {
    const block = compile(node.block);
    return (row) => !block(row);
  }
  const [holds, read] = [CHECKS[node.subType], readerOf(node.left.value)];
  return (row) => holds(read(row));
}
