/** All that a session needs of a browser, so that tests can stand in for it. */
export interface Browser {
  href(): string;
  /** Changes the address without loading anything. */
  setHref(href: string, mode: "push" | "replace"): void;
  /** Back and Forward. */
  onNavigate(listener: () => void): () => void;
  /** May throw, as may each of its methods, where storage is blocked or full. */
  storage(place: "local" | "session"): Pick<Storage, "getItem" | "setItem" | "removeItem">;
  /** Another tab has changed local storage: one entry, or all of them for `null`. */
  onStorage(listener: (name: string | null) => void): () => void;
  /** Outlives a page, but not a reload. */
  readonly memory: Map<string, unknown>;
}

function listen<Name extends keyof WindowEventMap>(
  name: Name,
  listener: (event: WindowEventMap[Name]) => void,
): () => void {
  window.addEventListener(name, listener);
  return () => {
    window.removeEventListener(name, listener);
  };
}

export const realBrowser: Browser = {
  href: () => location.href,
  setHref(href, mode) {
    // Next.js wraps both, and keeps its router in step.
    if (mode === "push") history.pushState(null, "", href);
    else history.replaceState(null, "", href);
  },
  onNavigate: (listener) => listen("popstate", listener),
  storage: (place) => (place === "local" ? localStorage : sessionStorage),
  onStorage: (listener) =>
    listen("storage", ({ key }) => {
      listener(key);
    }),
  memory: new Map(),
};
