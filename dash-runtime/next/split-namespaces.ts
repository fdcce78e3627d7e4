/**
 * Through a namespace, a bundler gives each page every component that any page uses.
 * So `dcc.Slider` becomes an import of that one component.
 */
import type { Node } from "@babel/types";
import { statementsOf } from "./parse.ts";

const NAMESPACES = ["dcc", "daq"];

interface Use {
  readonly node: Node;
  readonly member: string;
}

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value && "start" in value;
}

/** The two sides of `a.b`, in an expression, a JSX tag or a type. */
function sidesOf(node: Node): [Node, Node] | undefined {
  if (node.type === "TSQualifiedName") return [node.left, node.right];
  const isMember = node.type === "JSXMemberExpression" || (node.type === "MemberExpression" && !node.computed);
  return isMember ? [node.object, node.property] : undefined;
}

function nameOf(node: Node): string | undefined {
  return node.type === "Identifier" || node.type === "JSXIdentifier" ? node.name : undefined;
}

/** Every `name.member` in these nodes. Nothing, if the name also stands in any other way: it may then be any member, or another variable. */
function usesOf(name: string, nodes: readonly Node[]): Use[] | undefined {
  const uses = [];
  const queue = [...nodes];
  for (const node of queue) {
    const [object, property] = sidesOf(node) ?? [];
    const member = property && nameOf(property);
    if (object && member !== undefined) {
      if (nameOf(object) === name) uses.push({ node, member });
      else queue.push(object);
    } else if (nameOf(node) === name) return undefined;
    else for (const child of Object.values(node).flat()) if (isNode(child)) queue.push(child);
  }
  return uses;
}

/** Each replacement is as long as what it replaces, so every line and column of the author's code stays where it is. */
export function splitNamespaces(source: string, file: string): string {
  const statements = statementsOf(source, file);
  const body = statements.filter(({ type }) => type !== "ImportDeclaration");
  const edits: [start: number, text: string][] = [];
  const blank = (start: number, end: number) => source.slice(start, end).replace(/\S/g, " ");
  let added = "";

  for (const statement of statements) {
    if (
      statement.type !== "ImportDeclaration" ||
      statement.source.value !== "tsdash" ||
      statement.importKind === "type"
    )
      continue;
    for (const [at, specifier] of statement.specifiers.entries()) {
      const { name } = specifier.local;
      const isNamespace =
        specifier.type === "ImportSpecifier" && specifier.importKind !== "type" && nameOf(specifier.imported) === name;
      const uses = isNamespace && NAMESPACES.includes(name) ? usesOf(name, body) : undefined;
      const isPlain = ({ node, member }: Use) => source.slice(node.start ?? 0, node.end ?? 0) === `${name}.${member}`;
      if (!uses?.every(isPlain)) continue;

      // Up to the next name or the closing brace, so that its comma goes too.
      const start = specifier.start ?? 0;
      edits.push([
        start,
        blank(start, statement.specifiers[at + 1]?.start ?? source.lastIndexOf("}", statement.source.start ?? 0)),
      ]);
      // JSX takes a name in lower case for a plain tag.
      const local = (member: string) => `${name.toUpperCase()}$${member}`;
      for (const { node, member } of uses) edits.push([node.start ?? 0, local(member)]);
      const members = [...new Set(uses.map(({ member }) => `${member} as ${local(member)}`))];
      added += `\n;import { ${members.join(", ")} } from "tsdash/internal/${name}";`;
    }
  }
  return (
    edits.reduce((code, [start, text]) => code.slice(0, start) + text + code.slice(start + text.length), source) + added
  );
}
