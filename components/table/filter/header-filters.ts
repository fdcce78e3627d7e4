/** The filter row: each cell shows and changes the part of `filter_query` that is about its column. */
import { normalDate } from "../dates.ts";
import type { ColumnType } from "../types.ts";
import { numberIn } from "../values.ts";
import { bareValue, parse, QUOTES, type Implied, type ParsedFilter } from "./parse.ts";
import { print, printOperand } from "./print.ts";
import {
  conditionsIn,
  field,
  fieldsIn,
  join,
  split,
  type Case,
  type FilterNode,
  type Junction,
  type Relation,
} from "./syntax.ts";

export interface FilterCell extends Implied {
  readonly type: ColumnType;
}

/** Only in lower case, so that "Le Mans" is a name. */
const OPERATOR = /^(?:[is]?(?:<=|>=|!=|[=<>])|[is]?(?:eq|ne|lt|le|gt|ge|contains|datestartswith)\s|is\s)/;

/** "(2004)" is a value, and "(> 1 or is nil)" is not. */
function opensGroup(text: string): boolean {
  const inside = text.replace(/^[(\s]+/, "");
  return /^!\s*\(/.test(inside) || OPERATOR.test(inside);
}

function usualRelation(type: ColumnType): Relation {
  return type === "numeric" ? "=" : type === "datetime" ? "datestartswith" : "contains";
}

function read(text: string, cell: FilterCell): FilterNode | null | string {
  const usual = usualRelation(cell.type);
  const operator = OPERATOR.exec(text)?.[0];
  if (operator === undefined && !opensGroup(text) && !QUOTES.includes(text.charAt(0))) {
    const left = field(cell.column);
    return { type: "relational-operator", subType: usual, case: cell.case, left, right: bareValue(text, usual) };
  }
  const parsed = parse(QUOTES.includes(text.charAt(0)) ? `${usual} ${text}` : text, cell);
  if (parsed.valid) return parsed.structure;
  // A value of several words needs no quotes here, as long as nothing in it could be meant as syntax.
  const words = text.slice(operator?.length).trim();
  const isPlain = operator !== undefined && /^[^"`{}\\<>=&|]+$/.test(words) && !/^'|\s(and|or)$/i.test(words);
  const quoted = isPlain ? parse(`${operator} "${words}"`, cell) : parsed;
  return quoted.valid ? quoted.structure : parsed.message;
}

function misfit(node: FilterNode, type: ColumnType): string | undefined {
  for (const condition of conditionsIn(node)) {
    if (condition.type !== "relational-operator" || condition.right.subType === "field") continue;
    const text = String(condition.right.value);
    if (condition.subType === "contains" || text === "") continue;
    if (type === "datetime" || condition.subType === "datestartswith") {
      if (!normalDate(text)) return `"${text}" is not a date. Write it as 2024, 2024-03 or 2024-03-31.`;
    } else if (type === "numeric" && numberIn(text) === undefined)
      return `"${text}" is not a number. Write one such as 12.5, or a comparison such as > 10.`;
  }
  return undefined;
}

/** What the user typed in a cell: a condition, none, or what is wrong with it. */
export function readCell(typed: string, cell: FilterCell): { node: FilterNode | null } | { problem: string } {
  const text = typed.trim();
  // Numbers and dates have no case, so their conditions carry no flag.
  const hasLetters = cell.type !== "numeric" && cell.type !== "datetime";
  const node = text === "" ? null : read(text, hasLetters ? cell : { ...cell, case: "sensitive" });
  if (typeof node === "string") return { problem: node };
  const problem = node && misfit(node, cell.type);
  return problem ? { problem } : { node };
}

/** The shortest text that `readCell` reads as this condition. */
export function printCell(node: FilterNode | null, cell: FilterCell): string {
  if (!node) return "";
  const short = node.type === "relational-operator" ? [String(node.right.value), printOperand(node)] : [];
  const meansTheSame = (text: string) => {
    const again = readCell(text, cell);
    return "node" in again && again.node !== null && print(again.node) === print(node);
  };
  return [...short, print(node, cell)].find(meansTheSame) ?? print(node, { ...cell, case: "sensitive" });
}

function columnOf(clause: FilterNode): string | undefined {
  const [first, ...others] = conditionsIn(clause).map(({ left }) => left.value);
  return others.every((other) => other === first) ? first : undefined;
}

/** A query as the filter row sees it: clauses with one kind of joint between them. */
export interface Clauses {
  readonly joint: Junction["subType"];
  readonly all: readonly FilterNode[];
}

/** An invalid query has none. */
export function clausesOf(filter: ParsedFilter, joint: Clauses["joint"]): Clauses {
  return { joint, all: split(joint, filter.valid ? filter.structure : null) };
}

const queryOf = (joint: Clauses["joint"], clauses: readonly FilterNode[]) =>
  clauses.length > 0 ? print(join(joint, clauses)) : "";

/** The part of a query that one column's cell shows. */
export function partFor(column: string, { joint, all }: Clauses): FilterNode | null {
  const own = all.filter((clause) => columnOf(clause) === column);
  return own.length > 0 ? join(joint, own) : null;
}

/** The part of a query that none of these columns' cells shows. */
export function partBeyond(columns: readonly string[], { joint, all }: Clauses): string {
  const shown = new Set<string | undefined>(columns);
  return queryOf(
    joint,
    all.filter((clause) => !shown.has(columnOf(clause))),
  );
}

/** The query with one column's part replaced, and all else kept. */
export function withPart(column: string, part: FilterNode | null, { joint, all }: Clauses): string {
  const at = all.findIndex((clause) => columnOf(clause) === column);
  const others = all.filter((clause) => columnOf(clause) !== column);
  return queryOf(joint, part ? others.toSpliced(at < 0 ? others.length : at, 0, part) : others);
}

/** The query without what it says of these columns. `undefined` if it says nothing of them. */
export function withoutColumns(columns: ReadonlySet<string>, { joint, all }: Clauses): string | undefined {
  const kept = all.filter((clause) => !fieldsIn(clause).some((id) => columns.has(id)));
  return kept.length === all.length ? undefined : queryOf(joint, kept);
}

/** The case that a part's comparisons have, if it has any. */
export function caseOf(part: FilterNode | null): Case | undefined {
  return (part ? conditionsIn(part) : []).find((condition) => condition.type === "relational-operator")?.case;
}
