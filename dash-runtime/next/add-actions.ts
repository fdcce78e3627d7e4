/**
 * Gives each page in a module a server action of its own. An action that is declared in the page's
 * module makes Next.js evaluate that module, so it works in a process that has never rendered the page.
 */
import type { Node } from "@babel/types";
import { bare, statementsOf, type Statement } from "./parse.ts";

// As long as the words that it replaces, so that every line and column of the author's code stays where it is.
const EXPORT_DEFAULT = "export default";
const DECLARE_PAGE = "const $tsdash=";

function isFromTsdash(statement: Statement): statement is Statement & { type: "ImportDeclaration" } {
  return statement.type === "ImportDeclaration" && statement.source.value === "tsdash";
}

/** `configImport` is the path by which this module reaches `dash.config.ts`, if the app has one. */
export function addActions(source: string, file: string, configImport: string | undefined): string {
  const statements = statementsOf(source, file);
  const imports = statements.filter(isFromTsdash).flatMap(({ specifiers }) => specifiers);
  const callees = new Set(
    imports.flatMap((specifier) => {
      if (specifier.type === "ImportNamespaceSpecifier") return `${specifier.local.name}.dashPage`;
      const imported =
        specifier.type === "ImportSpecifier" && specifier.imported.type === "Identifier" ? specifier.imported.name : "";
      return imported === "dashPage" ? specifier.local.name : [];
    }),
  );
  const makesPage = (node: Node | null | undefined) => {
    const call = node && bare(node);
    return call?.type === "CallExpression" && callees.has(source.slice(call.callee.start ?? 0, call.callee.end ?? 0));
  };

  let code = source;
  const pages: string[] = [];
  const added: string[] = [];
  for (const statement of statements) {
    if (statement.type === "ExportDefaultDeclaration" && makesPage(statement.declaration)) {
      const start = statement.start ?? 0;
      const keywords = /^export\s+default/.exec(source.slice(start))?.[0] ?? EXPORT_DEFAULT;
      code =
        source.slice(0, start) + DECLARE_PAGE + keywords.replace(/[^\n]/g, "") + source.slice(start + keywords.length);
      pages.push("$tsdash");
      added.push("export default $tsdash;");
    }
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (declaration?.type !== "VariableDeclaration") continue;
    for (const { id, init } of declaration.declarations)
      if (id.type === "Identifier" && makesPage(init)) pages.push(id.name);
  }
  if (pages.length === 0) return source;

  added.push(
    'import { attach as $tsdashAttach, serve as $tsdashServe } from "tsdash/internal";',
    configImport ? `import $tsdashConfig from ${JSON.stringify(configImport)};` : "const $tsdashConfig = undefined;",
    ...pages.flatMap((page, at) => [
      `async function $tsdashAction${at}(envelope) { "use server"; return $tsdashServe(${page}, envelope, $tsdashConfig); }`,
      `$tsdashAttach(${page}, $tsdashAction${at}, $tsdashConfig);`,
    ]),
  );
  return `${code}\n;${added.join("\n")}\n`;
}
