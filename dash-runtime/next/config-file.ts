/** What `withDash` needs of `dash.config.ts`. The file is read, not run: running it would load the whole app into Next's config. */
import type { Node } from "@babel/types";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Limits } from "../api/config.ts";
import { DashError } from "../graph/errors.ts";
import { bare, statementsOf } from "./parse.ts";

export function findConfigFile(root: string): string | undefined {
  return ["ts", "tsx", "mts", "js", "mjs"].map((ending) => path.join(root, `dash.config.${ending}`)).find(existsSync);
}

export function readMaxRequestSize(file: string): Limits["maxRequestSize"] {
  const source = readFileSync(file, "utf8");
  const statements = statementsOf(source, file);
  const constants = new Map(
    statements
      .map((statement) => (statement.type === "ExportNamedDeclaration" ? statement.declaration : statement))
      .flatMap((statement) => (statement?.type === "VariableDeclaration" ? statement.declarations : []))
      .flatMap(({ id, init }) => (id.type === "Identifier" && init ? [[id.name, init] as const] : [])),
  );
  const unreadable = () =>
    new DashError(
      "bad-setup",
      `withDash reads limits.maxRequestSize from ${path.basename(file)} without running the file. Write it there as a literal, such as limits: { maxRequestSize: "200mb" }.`,
    );

  function resolve(given: Node | undefined): Node | undefined {
    const node = given && bare(given);
    return node?.type === "Identifier" && constants.has(node.name) ? resolve(constants.get(node.name)) : node;
  }

  function field(given: Node | undefined, name: string): Node | undefined {
    const object = resolve(given);
    if (object?.type === "CallExpression") return field(object.arguments[0], name);
    if (object?.type !== "ObjectExpression") return undefined;
    for (const property of object.properties.toReversed()) {
      if (property.type !== "ObjectProperty") continue;
      const { key } = property;
      if ((key.type === "Identifier" && key.name === name) || (key.type === "StringLiteral" && key.value === name))
        return property.value;
    }
    return undefined;
  }

  function evaluate(given: Node): number | string {
    const node = resolve(given);
    if (node?.type === "NumericLiteral" || node?.type === "StringLiteral") return node.value;
    if (node?.type !== "BinaryExpression" || (node.operator !== "*" && node.operator !== "**")) throw unreadable();
    const [left, right] = [Number(evaluate(node.left)), Number(evaluate(node.right))];
    return node.operator === "*" ? left * right : left ** right;
  }

  const exported = statements.find((statement) => statement.type === "ExportDefaultDeclaration")?.declaration;
  const limits = field(exported, "limits");
  if (limits && resolve(limits)?.type !== "ObjectExpression") throw unreadable();
  const size = field(limits, "maxRequestSize");
  return size && (evaluate(size) as Limits["maxRequestSize"]);
}
