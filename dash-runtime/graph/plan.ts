/** How much of the page one request takes to the server. */
import type { ExcerptNode } from "./page.ts";
import type { Run, Scheduler } from "./scheduler.ts";
import { KEY_PROP, runsAhead } from "./signature.ts";
import { missingReads, propsOf, readsOf, type Instance } from "./wiring.ts";

export interface Plan {
  /** The instances downstream that the server may start by itself. */
  readonly ahead: readonly Instance[];
  /** The components that all these instances use, with the props that they read and no others. */
  readonly nodes: ExcerptNode[];
}

/** `runs` have just started. The server may go on from them wherever it cannot overtake something that it does not see. */
export function planWave(scheduler: Scheduler, runs: readonly Run[]): Plan {
  const { wiring, page } = scheduler;
  const roots = new Set(runs.map(({ instance }) => instance));
  const canRun = (instance: Instance) => runsAhead(instance.signature) && missingReads(instance).length === 0;

  // What follows a stream is started by the browser, at each yield.
  const reach = wiring.downstream(
    [...roots].filter(({ signature }) => !signature.streams),
    (instance) => canRun(instance) && !instance.signature.streams,
  );
  const unseen = [
    ...[...reach].filter((instance) => !canRun(instance) || instance.signature.streams),
    ...scheduler
      .pending()
      .filter((instance) =>
        roots.has(instance) ? instance.signature.streams || scheduler.next(instance) : !reach.has(instance),
      ),
  ];
  const behindUnseen = wiring.downstream(unseen);
  const ahead = [...reach].filter(
    (instance) => canRun(instance) && !behindUnseen.has(instance) && !roots.has(instance),
  );

  const wanted = new Map<string, Set<string>>();
  const want = (id: string) => wanted.get(id) ?? wanted.set(id, new Set()).get(id);
  for (const instance of [...roots, ...ahead]) {
    for (const [id] of propsOf(instance.outputs)) want(id);
    for (const [id, prop] of propsOf(readsOf(instance))) {
      const props = want(id);
      if (prop !== KEY_PROP) props?.add(prop);
    }
  }
  return { ahead, nodes: page.excerpt(wanted) };
}
