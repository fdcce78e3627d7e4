/** The inverse of `parse.ts`. */
import { bareValue, type Implied } from "./parse.ts";
import type { Comparison, FilterNode } from "./syntax.ts";

function printField(id: string): string {
  return `{${id.replace(/[\\{}]/g, "\\$&")}}`;
}

export function printOperand({ right, subType }: Comparison): string {
  if (right.subType === "field") return printField(right.value);
  const { value } = right;
  // Long runs of digits are read as text.
  if (typeof value === "number") return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : `${value}`;
  const canBeBare = /^[\p{L}\d_.:-]+$/u.test(value) && bareValue(value, subType).value === value;
  return canBeBare ? value : `"${value.replace(/[\\"]/g, "\\$&")}"`;
}

export function print(node: FilterNode, implied?: Implied): string {
  if (node.type === "logical-operator") {
    const side = (part: FilterNode) =>
      node.subType === "&&" && part.subType === "||" ? `(${print(part, implied)})` : print(part, implied);
    return `${side(node.left)} ${node.subType} ${side(node.right)}`;
  }
  if (node.subType === "!") return `!(${print(node.block, implied)})`;
  const column = implied ? "" : `${printField(node.left.value)} `;
  if (node.type === "unary-operator") return column + node.subType;
  const flag = node.case === (implied?.case ?? "sensitive") ? "" : node.case.charAt(0);
  return `${column}${flag}${node.subType} ${printOperand(node)}`;
}
