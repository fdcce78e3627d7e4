/** The props of a component that mirrors the page's address. */
export const ADDRESS_PROPS = ["pathname", "search", "hash", "href"] as const;

/** A browser never sends the hash, so the server knows neither of these. */
export const BROWSER_ONLY_ADDRESS = ["hash", "href"] as const;

export type Address = Record<(typeof ADDRESS_PROPS)[number], string>;

/** `pathname` leaves out the app's `basePath`, as Next's own does. */
export function addressOf({ pathname, search, hash, href }: URL, basePath: string): Address {
  const isInApp = pathname === basePath || pathname.startsWith(`${basePath}/`);
  return { pathname: (isInApp ? pathname.slice(basePath.length) : pathname) || "/", search, hash, href };
}
