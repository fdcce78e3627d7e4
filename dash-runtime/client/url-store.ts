import { equal } from "../graph/plain.ts";
import type { Browser } from "./browser.ts";

/** Edits of one parameter that follow each other within this time share an entry in the history. */
const ONE_EDIT = 1000;
/** Safari throws beyond a hundred changes of the history in ten seconds. */
const BETWEEN_WRITES = 120;

/** The query string. Changes are gathered and written together. */
export class UrlStore {
  private readonly unwritten = new Map<string, readonly string[]>();
  private push = false;
  private lastEdit = { name: "", time: 0 };
  private pause: ReturnType<typeof setTimeout> | undefined;
  /** The address as it was last seen, to tell what Back and Forward have changed. */
  private seen: URL;

  constructor(
    private readonly browser: Browser,
    href: string,
  ) {
    this.seen = new URL(href);
  }

  get idle(): boolean {
    return this.unwritten.size === 0;
  }

  /** The address, with the changes that wait to be written. */
  url(): URL {
    const url = new URL(this.browser.href());
    for (const [name, texts] of this.unwritten) {
      if (equal(url.searchParams.getAll(name), texts)) continue;
      // `set` keeps a parameter in its place.
      if (texts.length === 1) url.searchParams.set(name, texts.join());
      else url.searchParams.delete(name);
      if (texts.length > 1) for (const text of texts) url.searchParams.append(name, text);
    }
    return url;
  }

  /** No texts remove the parameter. A user's edit makes an entry in the history; a callback's write amends the current one. */
  set(name: string, texts: readonly string[], byUser: boolean): void {
    this.unwritten.set(name, texts);
    if (!byUser) return;
    const time = Date.now();
    this.push ||= name !== this.lastEdit.name || time - this.lastEdit.time > ONE_EDIT;
    this.lastEdit = { name, time };
  }

  flush(): void {
    if (this.idle || this.pause !== undefined) return;
    const url = this.url();
    const mode = this.push ? "push" : "replace";
    this.unwritten.clear();
    this.push = false;
    // The user may have left for another page while the change waited.
    if (url.pathname !== this.seen.pathname || url.href === this.browser.href()) return;
    this.seen = url;
    this.browser.setHref(url.href, mode);
    this.pause = setTimeout(() => {
      this.pause = undefined;
      this.flush();
    }, BETWEEN_WRITES);
  }

  /** Takes the browser's address as the current one, and tells which parameters it changes. */
  catchUp(samePage = false): (name: string) => readonly string[] | undefined {
    const [before, now] = [this.seen, new URL(this.browser.href())];
    if (!samePage && now.pathname !== before.pathname) return () => undefined;
    const overruled = new Set(this.unwritten.keys());
    this.seen = now;
    this.unwritten.clear();
    this.push = false;
    this.lastEdit = { name: "", time: 0 };
    return (name) => {
      const texts = now.searchParams.getAll(name);
      return overruled.has(name) || !equal(texts, before.searchParams.getAll(name)) ? texts : undefined;
    };
  }
}
