export interface PageEntry {
  /** Its address, without the `basePath`: ready for a link. */
  readonly path: string;
  /** The `title` in its `metadata`, or else made from the last part of its path. */
  readonly title: string;
  /** The `order` in its `dashPage`. */
  readonly order: number | null;
}

const SCAN = Symbol.for("tsdash.scan-pages");
const shared = globalThis as { [SCAN]?: () => PageEntry[] };

/** In development pages come and go, so they are looked for at each call. */
export function followPages(scan: () => PageEntry[]): void {
  shared[SCAN] = scan;
}

/** The app's pages that have a fixed address, for a menu: by `order`, then by path. With `under`, those at or below that path. */
export function listPages(under = "/"): PageEntry[] {
  const pages = shared[SCAN]?.() ?? (JSON.parse(process.env.TSDASH_PAGES ?? "[]") as PageEntry[]);
  const folder = under.replace(/\/*$/, "/");
  return pages.filter(({ path }) => `${path}/`.startsWith(folder));
}
