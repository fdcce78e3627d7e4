/**
 * Calls an author's server component to see what it holds. React would do that only while it renders,
 * which is too late for the initial wave, so the few hooks that server components have are supplied here.
 */
import * as React from "react";
import { randomId } from "../wire/envelope.ts";

type Component = (props: object) => unknown;

/** The component used a hook that only a browser has. That shows only in tests, where no bundler marks client components. */
export const NEEDS_BROWSER = Symbol("needs a browser");

class Interruption extends Error {
  constructor(readonly waitFor?: PromiseLike<unknown>) {
    super("A hook interrupted this component.");
  }
}

function reactInternals(): { H: unknown } {
  // Spread, so that a bundler does not look for the name that its build of React lacks.
  const exports: Record<string, unknown> = { ...React };
  const suffix = "_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE";
  return (exports[`__SERVER${suffix}`] ?? exports[`__CLIENT${suffix}`]) as { H: unknown };
}

const internals = reactInternals();

function hooks(awaited: readonly unknown[]): object {
  let uses = 0;
  const known: Record<string | symbol, unknown> = {
    useId: () => `_d${randomId().slice(0, 10)}_`,
    useMemo: (make: () => unknown) => make(),
    useCallback: (callback: unknown) => callback,
    useDebugValue: () => undefined,
    use(usable: object) {
      if (!("then" in usable)) throw new Interruption();
      if (uses < awaited.length) return awaited[uses++];
      throw new Interruption(usable as PromiseLike<unknown>);
    },
  };
  const unknown = () => {
    throw new Interruption();
  };
  return new Proxy(known, { get: (_, name) => known[name] ?? unknown });
}

/** What the component returns, which may be a promise, or `NEEDS_BROWSER`. */
export function callComponent(component: Component, props: object, awaited: readonly unknown[] = []): unknown {
  const outer = internals.H;
  internals.H = hooks(awaited);
  try {
    return component(props);
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
    if (!error.waitFor) return NEEDS_BROWSER;
    return Promise.resolve(error.waitFor).then((value) => callComponent(component, props, [...awaited, value]));
  } finally {
    internals.H = outer;
  }
}
