/** A page opened within one process: the real server, wire format and browser session, with a function call for a network. */
import type { DashConfig } from "../../dash-runtime/api/config.ts";
import type { Browser } from "../../dash-runtime/client/browser.ts";
import { Scope } from "../../dash-runtime/client/scope.ts";
import { answer, type Host } from "../../dash-runtime/server/answer.ts";
import type { PageDefinition, Params } from "../../dash-runtime/server/dash-page.ts";
import { firstRender } from "../../dash-runtime/server/first-render.ts";
import { randomId } from "../../dash-runtime/wire/envelope.ts";
import type { Action, Boot } from "../../dash-runtime/wire/messages.ts";

export interface VisitOptions {
  readonly config?: DashConfig;
  readonly params?: Params;
  /** Stands between browser and server. */
  readonly network?: (action: Action) => Action;
  /** What is served in place of a definition. */
  readonly instrument?: (definition: PageDefinition) => PageDefinition;
}

/** A shell or a page that is shown. */
export interface Visit {
  readonly definition: PageDefinition;
  readonly scope: Scope;
  readonly close: () => void;
}

function searchParamsOf({ searchParams }: URL): Params {
  return Object.fromEntries(
    [...searchParams.keys()].map((name) => {
      const values = searchParams.getAll(name);
      return [name, values.length > 1 ? values : values[0]];
    }),
  );
}

/** Shows a page. Of the `current` shells, those that it shares stay, as after a link; the rest leave. */
export async function visit(
  definition: PageDefinition,
  browser: Browser,
  options: VisitOptions,
  current: readonly Visit[] = [],
): Promise<Visit[]> {
  const { config = {}, params = {}, network, instrument } = options;
  const chain: PageDefinition[] = [];
  for (let inner: PageDefinition | undefined = definition; inner; inner = inner.shell) chain.unshift(inner);
  const visits = current.filter((shown, depth) => shown.definition.isShell && shown.definition === chain[depth]);
  const leaving = current.slice(visits.length);

  const url = new URL(browser.href());
  const boots: Boot[] = [];
  const purpose = current.length === 0 ? "document" : "navigation";
  for (const original of chain.slice(visits.length)) {
    const responses: (() => void)[] = [];
    const host: Host = { config, file: randomId(), onClose: (listener) => responses.push(listener) };
    const served = instrument?.(original) ?? original;
    const shells = Promise.resolve([...boots]);
    const boot = await firstRender(served, { url, params, searchParams: searchParamsOf(url), purpose, shells }, host);
    const action: Action = (envelope) => answer(served, envelope, host);
    const scope = new Scope(boot, { action: network?.(action) ?? action }, browser, visits.at(-1)?.scope);
    const close = () => {
      scope.leave();
      for (const listener of responses.splice(0)) listener();
    };
    boots.push(boot);
    visits.push({ definition: original, scope, close });
  }

  for (const { scope } of leaving.toReversed()) scope.leave();
  for (const { scope } of visits) scope.show();
  visits[0]?.scope.session?.dispatcher.begin();
  return visits;
}
