/**
 * Values in browser storage. An entry is named `tsdash:` and then the saved prop's name, and holds
 * `{ "version": 1, "json": <encoded entry>, "bytes": [<base64>] }`, encoded as on the wire.
 */
import { messageOf } from "../graph/errors.ts";
import { isList, isRecord } from "../graph/plain.ts";
import { fromBase64, toBase64 } from "../wire/base64.ts";
import { decode } from "../wire/decode.ts";
import { encode } from "../wire/encode.ts";
import type { SavedProp } from "../wire/saved-props.ts";
import type { Browser } from "./browser.ts";

export interface Entry {
  readonly value: unknown;
  /** The layout's own value when it was saved. */
  readonly original?: unknown;
}

const VERSION = 1;
const DEEPEST = 900;

export function storageName({ name }: SavedProp): string {
  return `tsdash:${name}`;
}

function toText(entry: Entry): string {
  const { json, bytes, refs } = encode(entry);
  if (refs.length > 0) throw new Error("files and JSX cannot be stored");
  return JSON.stringify({ version: VERSION, json, bytes: bytes.map(toBase64) });
}

function fromText(text: string): Entry {
  const stored: unknown = JSON.parse(text);
  if (!isRecord(stored) || stored.version !== VERSION || typeof stored.json !== "string" || !isList(stored.bytes))
    throw new Error("its format is unknown");
  const bytes = stored.bytes.map((part) => fromBase64(String(part)));
  const entry = decode({ json: stored.json, bytes, refs: [] }, { maxDepth: DEEPEST });
  if (!isRecord(entry) || !("value" in entry)) throw new Error("it holds no value");
  return { value: entry.value, original: entry.original };
}

/** Where storage fails, memory takes over, and a warning says so. */
export class SavedValues {
  constructor(private readonly browser: Browser) {}

  get(saved: SavedProp): Entry | undefined {
    const { memory } = this.browser;
    if (memory.has(memoryName(saved)) || !isStorage(saved.place))
      return memory.get(memoryName(saved)) as Entry | undefined;
    try {
      const text = this.browser.storage(saved.place).getItem(storageName(saved));
      return text === null ? undefined : fromText(text);
    } catch (error) {
      console.warn(
        "[tsdash] %s could not be read from %s storage (%s). The layout's value stands.",
        saved.name,
        saved.place,
        messageOf(error),
      );
      return undefined;
    }
  }

  /** Without an entry, forgets the saved one. */
  set(saved: SavedProp, entry: Entry | undefined): void {
    const { memory } = this.browser;
    const failedBefore = memory.delete(memoryName(saved));
    if (!isStorage(saved.place)) {
      if (entry) memory.set(memoryName(saved), entry);
      return;
    }
    try {
      const storage = this.browser.storage(saved.place);
      if (entry) storage.setItem(storageName(saved), toText(entry));
      else storage.removeItem(storageName(saved));
    } catch (error) {
      memory.set(memoryName(saved), entry);
      if (!failedBefore)
        console.warn(
          "[tsdash] %s could not be saved in %s storage (%s). It is kept in memory until the page is reloaded.",
          saved.name,
          saved.place,
          messageOf(error),
        );
    }
  }
}

function isStorage(place: string): place is "local" | "session" {
  return place === "local" || place === "session";
}

function memoryName({ place, name }: SavedProp): string {
  return `${place} ${name}`;
}
