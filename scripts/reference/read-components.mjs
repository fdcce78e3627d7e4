/** Finds the components among the exports of `tsdash`, and reads their props as an editor sees them. */
import path from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { describeType, isOurs, namedTypes } from "./describe-types.mjs";

/**
 * @typedef {object} PropDoc
 * @property {string} name
 * @property {string} type
 * @property {string} description Its JSDoc, up to the default.
 * @property {string | undefined} stated What its JSDoc says after "Default:".
 * @property {boolean} required
 *
 * @typedef {object} ComponentDoc
 * @property {string} name As an author writes it, such as `dcc.Tabs`.
 * @property {string} description
 * @property {PropDoc[]} props Those that this package declares.
 * @property {string[]} attributes The names of the others, which are React's for an HTML element.
 * @property {string[]} types The declarations that the props' types name.
 */

const root = fileURLToPath(new URL("../..", import.meta.url));

/** @returns {ComponentDoc[]} */
export function readComponents(entry = path.join(root, "entries/index.ts")) {
  const { config } = ts.readConfigFile(path.join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const program = ts.createProgram([entry], { ...options, pathsBasePath: root });
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(entry);
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`${entry} is not a module.`);
  return componentsOf(checker, module, "").sort((a, b) => a.name.localeCompare(b.name, "en"));
}

/**
 * @param {ts.TypeChecker} checker
 * @param {ts.Symbol} module
 * @param {string} prefix
 * @returns {ComponentDoc[]}
 */
function componentsOf(checker, module, prefix) {
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const name = prefix + exported.name;
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (symbol.flags & ts.SymbolFlags.ValueModule) return componentsOf(checker, symbol, `${name}.`);
    if (!symbol.valueDeclaration) return [];
    const type = checker.getTypeOfSymbol(symbol);
    const parameter = type.getCallSignatures()[0]?.parameters[0];
    if (!parameter || !type.getProperty("id") || !type.getProperty("family")) return [];

    const all = checker.getPropertiesOfType(checker.getTypeOfSymbol(parameter)).filter(({ name }) => name !== "id");
    const own = inReadingOrder(
      all.filter(({ declarations }) => declarations?.some(isOurs) ?? true),
      symbol.valueDeclaration,
    );
    const persisted = persistedOf(checker, symbol.valueDeclaration);
    const props = own
      .map((prop) => readProp(checker, prop))
      // All components share this prop's JSDoc, and each has a default of its own.
      .map((prop) => (prop.name === "persisted_props" && persisted ? { ...prop, stated: `\`${persisted}\`` } : prop));
    return {
      name,
      description: docOf(checker, symbol),
      props,
      attributes: all.filter((prop) => !own.includes(prop)).map(({ name }) => name),
      types: namedTypes(checker, own),
    };
  });
}

/** @type {(checker: ts.TypeChecker, symbol: ts.Symbol) => string} */
const docOf = (checker, symbol) =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, " ");

/** @type {(checker: ts.TypeChecker, prop: ts.Symbol) => PropDoc} */
function readProp(checker, prop) {
  const doc = docOf(checker, prop);
  const [, description = doc, stated] = /^(.*?) ?Default: (.+)\.$/.exec(doc) ?? [];
  const required = !(prop.flags & ts.SymbolFlags.Optional);
  return { name: prop.name, type: describeType(checker, prop), description, stated, required };
}

/**
 * As they stand in the source: the component's own first, then those that it shares with others, then the runtime's.
 * @type {(props: ts.Symbol[], component: ts.Node) => ts.Symbol[]}
 */
function inReadingOrder(props, component) {
  const folder = `${path.posix.dirname(component.getSourceFile().fileName)}/`;
  const placeOf = (/** @type {ts.Symbol} */ prop) => {
    const declaration = prop.declarations?.find(isOurs);
    const file = declaration?.getSourceFile().fileName ?? "";
    return { shared: Number(!file.startsWith(folder)), file, at: declaration?.pos ?? 0 };
  };
  return props.toSorted((first, second) => {
    const [a, b] = [placeOf(first), placeOf(second)];
    return a.shared - b.shared || a.file.localeCompare(b.file, "en") || a.at - b.at;
  });
}

/**
 * The `persisted` option of the `defineComponent` call, as code.
 * @type {(checker: ts.TypeChecker, component: ts.Declaration) => string | undefined}
 */
function persistedOf(checker, component) {
  /** @type {(node: ts.Node) => ts.Symbol | undefined} */
  const find = (node) =>
    (ts.isObjectLiteralExpression(node) ? checker.getTypeAtLocation(node).getProperty("persisted") : undefined) ??
    ts.forEachChild(node, find);
  const cast = ts.isVariableDeclaration(component) ? component.initializer : undefined;
  // A component that is exported under a type of its own is defined by another constant.
  const defined = cast && ts.isAsExpression(cast) ? checker.getSymbolAtLocation(cast.expression) : undefined;
  const option = find(defined?.valueDeclaration ?? component);
  if (!option) return undefined;
  /** @type {(node: ts.Node) => readonly ts.Type[] | undefined} */
  const listed = (node) =>
    ts.isArrayLiteralExpression(node)
      ? node.elements.map((item) => checker.getTypeAtLocation(item))
      : ts.forEachChild(node, listed);
  // A list that is declared elsewhere is known by its type, if that is a tuple.
  const items =
    (option.valueDeclaration && listed(option.valueDeclaration)) ??
    checker.getTypeArguments(/** @type {ts.TypeReference} */ (checker.getTypeOfSymbol(option)));
  return `[${items.map((item) => checker.typeToString(item)).join(", ")}]`;
}
