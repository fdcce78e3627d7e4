/**
 * A value in a query string, as readable as it can be without becoming ambiguous.
 * Text stands as it is, unless it would read as JSON. A list repeats its name. All else is JSON.
 */
import { isList } from "../graph/plain.ts";
import { decode } from "./decode.ts";
import { encode } from "./encode.ts";

const DEEPEST = 20;

function read(text: string): unknown {
  try {
    return decode({ json: text, bytes: [], refs: [] }, { maxDepth: DEEPEST });
  } catch {
    return text;
  }
}

function write(value: unknown): string {
  if (typeof value === "string" && read(value) === value) return value;
  const { json, bytes, refs } = encode(value);
  if (bytes.length > 0 || refs.length > 0) throw new Error("it is too long for a link, or is not plain data");
  return json;
}

/** `original` is the layout's value. If that is a list, one text is enough to mean a list. */
export function toQuery(value: unknown, original: unknown): string[] {
  if (!isList(value) || value.some((item) => typeof item === "object")) return [write(value)];
  return value.length > (isList(original) ? 0 : 1) ? value.map(write) : [write(value)];
}

/** What the texts can mean. The first is what `toQuery` meant; the others are for links written by hand. */
export function fromQuery(texts: readonly string[], original: unknown): unknown[] {
  const values = texts.map(read);
  if (texts.length > 1) return [values, texts];
  const [value] = values;
  if (typeof value === "object") return [value, texts[0]];
  return isList(original) ? [values, texts] : [value, texts[0], values, texts];
}
