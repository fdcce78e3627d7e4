import type { Node } from "@babel/types";
import { readFileSync } from "node:fs";
import { bare, statementsOf, type Statement } from "./parse.ts";

/** The literals in a module, read without running it. Constants of the module are followed. */
export class StaticModule {
  private readonly statements: Statement[];
  private readonly constants: Map<string, Node>;

  constructor(file: string) {
    this.statements = statementsOf(readFileSync(file, "utf8"), file);
    this.constants = new Map(
      this.statements
        .map((statement) => (statement.type === "ExportNamedDeclaration" ? statement.declaration : statement))
        .flatMap((statement) => (statement?.type === "VariableDeclaration" ? statement.declarations : []))
        .flatMap(({ id, init }) => (id.type === "Identifier" && init ? [[id.name, init] as const] : [])),
    );
  }

  exported(name: string): Node | undefined {
    if (name !== "default") return this.resolve(this.constants.get(name));
    return this.resolve(
      this.statements.find((statement) => statement.type === "ExportDefaultDeclaration")?.declaration,
    );
  }

  /** The import path of an `export { name } from "…"`. */
  reexported(name: string): string | undefined {
    const passesOn = ({ exported }: { exported: Node }) => exported.type === "Identifier" && exported.name === name;
    return this.statements.flatMap((statement) =>
      statement.type === "ExportNamedDeclaration" && statement.source && statement.specifiers.some(passesOn)
        ? statement.source.value
        : [],
    )[0];
  }

  /** A field of an object literal, or of one that is the first argument of a call. */
  field(object: Node | undefined, name: string): Node | undefined {
    if (object?.type === "CallExpression") return this.field(this.resolve(object.arguments[0]), name);
    if (object?.type !== "ObjectExpression") return undefined;
    for (const property of object.properties.toReversed()) {
      if (property.type !== "ObjectProperty") continue;
      const { key } = property;
      if ((key.type === "Identifier" && key.name === name) || (key.type === "StringLiteral" && key.value === name))
        return this.resolve(property.value);
    }
    return undefined;
  }

  /** A text, a number, or a product of numbers. */
  literal(given: Node | undefined): string | number | undefined {
    const node = this.resolve(given);
    if (node?.type === "NumericLiteral" || node?.type === "StringLiteral") return node.value;
    if (node?.type === "TemplateLiteral" && node.expressions.length === 0)
      return node.quasis[0]?.value.cooked ?? undefined;
    const number = (operand: Node) => Number(this.literal(operand));
    let value = NaN;
    if (node?.type === "UnaryExpression" && node.operator === "-") value = -number(node.argument);
    if (node?.type === "BinaryExpression" && node.operator === "*") value = number(node.left) * number(node.right);
    if (node?.type === "BinaryExpression" && node.operator === "**") value = number(node.left) ** number(node.right);
    return Number.isNaN(value) ? undefined : value;
  }

  private resolve(given: Node | undefined): Node | undefined {
    const node = given && bare(given);
    return node?.type === "Identifier" && this.constants.has(node.name)
      ? this.resolve(this.constants.get(node.name))
      : node;
  }
}
