/** The tree that a `filter_query` stands for. Its field names are those of Dash's `derived_filter_query_structure`. */

export const RELATIONS = ["=", "!=", "<", "<=", ">", ">=", "contains", "datestartswith"] as const;
export const CHECKS = ["blank", "nil", "bool", "num", "str", "object", "even", "odd", "prime"] as const;

export type Relation = (typeof RELATIONS)[number];
export type Check = `is ${(typeof CHECKS)[number]}`;
export type Case = "sensitive" | "insensitive";

export interface Field {
  readonly type: "expression";
  readonly subType: "field";
  /** The column's id. */
  readonly value: string;
}

export interface Literal {
  readonly type: "expression";
  readonly subType: "value";
  readonly value: string | number;
}

export interface Comparison {
  readonly type: "relational-operator";
  readonly subType: Relation;
  readonly case: Case;
  readonly left: Field;
  readonly right: Field | Literal;
}

export interface Junction {
  readonly type: "logical-operator";
  readonly subType: "&&" | "||";
  readonly left: FilterNode;
  readonly right: FilterNode;
}

/** A parsed `filter_query`, or a part of one. */
export type FilterNode =
  | Comparison
  | Junction
  | { readonly type: "unary-operator"; readonly subType: Check; readonly left: Field }
  | { readonly type: "unary-operator"; readonly subType: "!"; readonly block: FilterNode };

export function field(id: string): Field {
  return { type: "expression", subType: "field", value: id };
}

export function literal(value: string | number): Literal {
  return { type: "expression", subType: "value", value };
}

/** The tree is balanced, so that a long chain is never deep. `nodes` is not empty. */
export function join(subType: Junction["subType"], nodes: readonly FilterNode[]): FilterNode {
  if (nodes.length === 1) return nodes[0] as FilterNode;
  const half = Math.ceil(nodes.length / 2);
  const [left, right] = [join(subType, nodes.slice(0, half)), join(subType, nodes.slice(half))];
  return { type: "logical-operator", subType, left, right };
}

/** The inverse of `join`. */
export function split(subType: Junction["subType"], node: FilterNode | null): FilterNode[] {
  if (!node) return [];
  if (node.type !== "logical-operator" || node.subType !== subType) return [node];
  return [...split(subType, node.left), ...split(subType, node.right)];
}

/** The comparisons and checks in a tree. */
export function conditionsIn(node: FilterNode): Extract<FilterNode, { left: Field }>[] {
  if (node.type === "logical-operator") return [...conditionsIn(node.left), ...conditionsIn(node.right)];
  return node.subType === "!" ? conditionsIn(node.block) : [node];
}

export function fieldsIn(node: FilterNode): string[] {
  return conditionsIn(node).flatMap((condition) =>
    condition.type === "relational-operator" && condition.right.subType === "field"
      ? [condition.left.value, condition.right.value]
      : [condition.left.value],
  );
}
