"use client";
import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { useEffect } from "react";
import { exitError, redirectIn } from "../../wire/exit.ts";
import type { Browser } from "../browser.ts";

type Router = ReturnType<typeof useRouter>;

function listen<Name extends keyof WindowEventMap>(
  name: Name,
  listener: (event: WindowEventMap[Name]) => void,
): () => void {
  window.addEventListener(name, listener);
  return () => window.removeEventListener(name, listener);
}

const memory = new Map<string, unknown>();
let traversedTo: string | undefined;
const addressListeners = new Set<() => void>();
/** The roots on screen, the innermost last. Each can show an error to Next's boundaries. */
export const throwers: ((error: Error) => void)[] = [];

function announceAddress(): void {
  for (const listener of addressListeners) listener();
  traversedTo = undefined;
}

/** The router has no event for a finished navigation. These hooks change with every one, of the hash alone too. */
export function AddressWatcher(): null {
  const [pathname, search] = [usePathname(), useSearchParams()];
  useEffect(announceAddress, [pathname, search]);
  return null;
}

export function realBrowser(router: Router): Browser {
  return {
    href: () => location.href,
    setHref(href, mode) {
      // Next.js wraps both, and keeps its router in step.
      if (mode === "push") history.pushState(null, "", href);
      else history.replaceState(null, "", href);
    },
    navigate(href, how) {
      if (how === "load") location.assign(href);
      else if (how === "route") router.push(href);
      else history.pushState(null, "", href);
    },
    exit(digest) {
      const redirect = redirectIn(digest);
      if (redirect) router[redirect.mode](redirect.url);
      else throwers.at(-1)?.(exitError(digest));
    },
    onNavigate(listener) {
      const stops = [listen("popstate", () => (traversedTo = location.href)), listen("hashchange", listener)];
      addressListeners.add(listener);
      return () => {
        addressListeners.delete(listener);
        for (const stop of stops) stop();
      };
    },
    traversed: () => traversedTo === location.href,
    storage: (place) => (place === "local" ? localStorage : sessionStorage),
    onStorage: (listener) => listen("storage", ({ key }) => listener(key)),
    memory,
  };
}
