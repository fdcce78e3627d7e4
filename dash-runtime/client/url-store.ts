import { equal } from "../graph/plain.ts";
import type { Browser } from "./browser.ts";

/** Edits of one parameter that follow each other within this time share an entry in the history. */
const ONE_EDIT = 1000;
/** Safari throws beyond a hundred changes of the history in ten seconds. */
const BETWEEN_WRITES = 120;

/** The page's address. Changes to its query are gathered and written together. */
export class UrlStore {
  /** The address as the session last took it in. The browser's is ahead of it while the next page is being rendered. */
  seen: URL;
  private readonly unwritten = new Map<string, readonly string[]>();
  private push = false;
  private lastEdit = { name: "", time: 0 };
  private pause: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly browser: Browser) {
    this.seen = new URL(browser.href());
  }

  get idle(): boolean {
    return this.unwritten.size === 0;
  }

  /** The address, with the changes that wait to be written. */
  url(): URL {
    const url = new URL(this.seen);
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
    if (this.idle || this.pause !== undefined || this.browser.href() !== this.seen.href) return;
    const url = this.url();
    const mode = this.push ? "push" : "replace";
    this.unwritten.clear();
    this.push = false;
    if (url.href === this.seen.href) return;
    this.seen = url;
    this.browser.setHref(url.href, mode);
    this.pause = setTimeout(() => {
      this.pause = undefined;
      this.flush();
    }, BETWEEN_WRITES);
  }

  /** Takes in the browser's address, if it has changed. What waited to be written belonged to the old one. */
  catchUp(): { before: URL; now: URL } | undefined {
    if (this.browser.href() === this.seen.href) return undefined;
    const before = this.url();
    this.seen = new URL(this.browser.href());
    this.unwritten.clear();
    this.push = false;
    this.lastEdit = { name: "", time: 0 };
    return { before, now: this.seen };
  }
}
