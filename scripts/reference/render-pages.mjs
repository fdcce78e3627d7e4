/** The reference as Markdown: a page for each component, one for all of `html`, and an index. */
import path from "node:path";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";

/** @import { ComponentDoc, PropDoc } from "./read-components.mjs" */

export const REFERENCE_FOLDER = fileURLToPath(new URL("../../docs/reference", import.meta.url));

const NOTICE = "<!-- Written by `npm run docs:reference`. Change the JSDoc of the props, not this file. -->";

const code = (/** @type {string} */ text) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);
const codes = (/** @type {string[]} */ names) => names.map(code).join(", ");
/** Outside of code, a `<` would start a tag. */
const prose = (/** @type {string} */ text) => text.replace(/`[^`]*`|</g, (part) => (part === "<" ? "\\<" : part));
/** `dcc.DatePickerRange` is in `dcc-date-picker-range.md`. */
const fileOf = (/** @type {string} */ name) =>
  `${name.replace(/\.|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "-").toLowerCase()}.md`;

/** @type {(head: string[], rows: string[][]) => string} */
const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");

/** @type {(props: PropDoc[]) => string} */
const propTable = (props) =>
  table(
    ["Prop", "Type", "Default", "Description"],
    props.map(({ name, type, required, stated, description }) => [
      code(name),
      code(type),
      required ? "required" : prose(stated ?? ""),
      prose(description),
    ]),
  );

/** @type {(component: ComponentDoc) => string[]} */
function componentPage({ name, description, props, attributes, types }) {
  return [
    `# ${name}`,
    prose(description),
    "## Props",
    propTable(props),
    ...(attributes.length > 0 ? [`It also takes these HTML attributes: ${codes(attributes.toSorted())}.`] : []),
    ...(types.length > 0 ? ["## Types", `\`\`\`ts\n${types.join("\n\n")}\n\`\`\``] : []),
  ];
}

const HTML = "One component for each HTML element. Use one in place of a plain tag when a callback reads or writes it.";

/** @type {(elements: ComponentDoc[]) => string[]} */
function htmlPage(elements) {
  const props = new Map(elements.flatMap(({ props }) => props.map((prop) => [prop.name, prop])));
  const described = [...props.values()].map((prop) => {
    const having = elements.filter(({ props }) => props.some(({ name }) => name === prop.name));
    const only = having.length < elements.length ? ` Only on ${codes(having.map(({ name }) => name))}.` : "";
    return { ...prop, description: prop.description + only };
  });
  return [
    "# html",
    HTML,
    "## Props",
    "Each takes its element's attributes as React spells them, but for event handlers and raw HTML. It also has these:",
    propTable(described),
    "## Elements",
    codes(elements.map(({ name }) => name.slice("html.".length))),
  ];
}

/**
 * The text of each page, by the name of its file.
 * @param {ComponentDoc[]} components
 */
export async function renderPages(components) {
  const elements = components.filter(({ name }) => name.startsWith("html."));
  const pages = [
    ...components
      .filter((component) => !elements.includes(component))
      .map((component) => ({ ...component, parts: componentPage(component) })),
    { name: "html", description: HTML, parts: htmlPage(elements) },
  ];
  const index = [
    "# Component reference",
    "Every component also takes an `id`, which callbacks know it by. A callback can read and write any prop, and one with no value reads as `null`.",
    table(
      ["Component", "What it is"],
      pages.map(({ name, description }) => [`[${code(name)}](${fileOf(name)})`, prose(description)]),
    ),
  ];

  const options = { ...(await resolveConfig(path.join(REFERENCE_FOLDER, "README.md"))), parser: "markdown" };
  const render = (/** @type {string[]} */ parts) => format([NOTICE, ...parts].join("\n\n"), options);
  const files = new Map([["README.md", await render(index)]]);
  for (const { name, parts } of pages) files.set(fileOf(name), await render(parts));
  return files;
}
