/** Markdown with its HTML tags. It is apart from the rest because an HTML parser is large. */
import type { Element, Root } from "hast";
import type { ReactNode } from "react";
import ReactMarkdown, { type Options } from "react-markdown";
import rehypeRaw from "rehype-raw";
import rehypeSanitize, { defaultSchema, type Options as Schema } from "rehype-sanitize";

/** Keeps an id in the text from taking the place of a component's, or of a global variable. */
const ID_PREFIX = "user-content-";

const MORE_TAGS = "abbr audio bdi caption center cite col colgroup figcaption figure mark small time u video wbr";

/** GitHub's rules, with classes, styles and a few more tags. The CSS keeps what is styled inside the text's own box. */
const SCHEMA: Schema = {
  ...defaultSchema,
  clobberPrefix: ID_PREFIX,
  tagNames: [...(defaultSchema.tagNames ?? []), ...MORE_TAGS.split(" ")],
  strip: ["script", "style", "iframe", "noscript", "textarea", "title"],
  attributes: {
    ...defaultSchema.attributes,
    // Their own rules would let through only the classes that Markdown itself writes.
    ...Object.fromEntries(["code", "h2", "li", "ol", "section", "ul"].map((tag) => [tag, []])),
    a: ["href", "target", "dataFootnoteRef", "dataFootnoteBackref", "ariaDescribedBy"],
    audio: ["src", "controls", "loop"],
    video: ["src", "controls", "loop", "muted", "poster"],
    source: ["src", "srcSet", "type"],
    "*": [...(defaultSchema.attributes?.["*"] ?? []), "className", "style", "ariaLabel"],
  },
  // Every URL goes through safeUrl afterwards, as it does in a text without HTML.
  protocols: {},
};

function elementsIn(parent: Root | Element): Element[] {
  return parent.children.flatMap((child) => (child.type === "element" ? [child, ...elementsIn(child)] : []));
}

/** Points links within the text, footnotes among them, at the ids that the sanitiser has prefixed. */
function followPrefixedIds() {
  return (tree: Root) => {
    const elements = elementsIn(tree);
    const ids = new Set(elements.flatMap(({ properties }) => [properties.id, properties.name]));
    for (const { properties } of elements) {
      const { href } = properties;
      if (typeof href === "string" && href.startsWith("#") && ids.has(ID_PREFIX + href.slice(1)))
        properties.href = `#${ID_PREFIX}${href.slice(1)}`;
    }
  };
}

export function WithHtml(options: Options): ReactNode {
  return <ReactMarkdown {...options} rehypePlugins={[rehypeRaw, [rehypeSanitize, SCHEMA], followPrefixedIds]} />;
}
