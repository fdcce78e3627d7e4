/** A prop's type as its author wrote it, and the declarations that a reader needs to follow it. */
import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true });

/** @type {(node: ts.Node) => boolean} */
export const isOurs = (node) => !node.getSourceFile().fileName.includes("/node_modules/");

/** @type {(prop: ts.Symbol) => ts.TypeNode | undefined} */
const writtenType = (prop) => prop.declarations?.filter(isOurs).find(ts.isPropertySignature)?.type;

/**
 * `typeof LIST[number]` and its like say nothing to a reader who has no source.
 * @type {(node: ts.Node) => boolean}
 */
const isComputed = (node) =>
  ts.isTypeQueryNode(node) || ts.isIndexedAccessTypeNode(node) || Boolean(ts.forEachChild(node, isComputed));

/** @type {(checker: ts.TypeChecker, type: ts.Type) => string} */
const spellOut = (checker, type) =>
  checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias);

/** @type {(checker: ts.TypeChecker, prop: ts.Symbol) => string} */
export function describeType(checker, prop) {
  const node = writtenType(prop);
  if (!node || isComputed(node)) return spellOut(checker, checker.getNonNullableType(checker.getTypeOfSymbol(prop)));
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\s+/g, " ")
    .replaceAll("; }", " }");
}

/**
 * The source of each of our types that these props name, at any depth. The runtime's ids are left out.
 * @type {(checker: ts.TypeChecker, props: ts.Symbol[]) => string[]}
 */
export function namedTypes(checker, props) {
  /** @type {Map<ts.Node, string>} */
  const found = new Map();
  /** @type {(node: ts.Node) => void} */
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const named of target?.declarations ?? []) {
      if (!ts.isInterfaceDeclaration(named) && !ts.isTypeAliasDeclaration(named)) continue;
      if (found.has(named) || !isOurs(named) || named.getSourceFile().fileName.includes("/dash-runtime/")) continue;
      const doc = ts.getJSDocCommentsAndTags(named).map((comment) => `${comment.getText()}\n`);
      const computed = ts.isTypeAliasDeclaration(named) && !named.typeParameters && isComputed(named.type);
      const code = computed
        ? `type ${named.name.text} = ${spellOut(checker, checker.getTypeAtLocation(named.type))};`
        : named.getText().replace(/^export /, "");
      found.set(named, doc.join("") + code);
      if (!computed) visit(named);
    }
    ts.forEachChild(node, visit);
  };
  for (const node of props.map(writtenType)) if (node && !isComputed(node)) visit(node);
  return [...found.values()];
}
