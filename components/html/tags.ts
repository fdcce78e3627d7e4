/** The elements that an HTML parser does not treat like the rest. */

const EMPTY = [
  "area",
  "base",
  "basefont",
  "br",
  "col",
  "embed",
  "frame",
  "hr",
  "img",
  "keygen",
  "link",
  "meta",
  "param",
  "source",
  "track",
  "wbr",
] as const;

export type EmptyTag = (typeof EMPTY)[number];

export const EMPTY_TAGS: ReadonlySet<string> = new Set(EMPTY);

export const TEXT_TAGS: ReadonlySet<string> = new Set(["script", "textarea", "title"]);

/** A parser drops these, or moves their content, so hydration would not find what the server rendered. */
export const BROWSER_ONLY_TAGS: ReadonlySet<string> = new Set(["frame", "frameset", "template"]);

/** A parser reads no markup inside these, and `<plaintext>` never ends. A `<pre>` looks the same. */
export const STAND_INS: Readonly<Record<string, string>> = { plaintext: "pre", xmp: "pre" };
