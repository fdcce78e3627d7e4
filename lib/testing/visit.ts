/** A page opened within one process: the real server, wire format and browser session, with a function call for a network. */
import type { DashConfig } from "../../dash-runtime/api/config.ts";
import type { Browser } from "../../dash-runtime/client/browser.ts";
import { Session } from "../../dash-runtime/client/session.ts";
import { answer, type Host } from "../../dash-runtime/server/answer.ts";
import type { PageDefinition, Params } from "../../dash-runtime/server/dash-page.ts";
import { firstRender } from "../../dash-runtime/server/first-render.ts";
import type { Action } from "../../dash-runtime/wire/messages.ts";

export interface VisitOptions {
  readonly config?: DashConfig;
  readonly params?: Params;
  /** Stands between browser and server. */
  readonly network?: (action: Action) => Action;
}

export interface Visit {
  readonly session: Session;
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

export async function visit(definition: PageDefinition, browser: Browser, options: VisitOptions): Promise<Visit> {
  const { config = {}, params = {}, network = (action) => action } = options;
  const responses: (() => void)[] = [];
  const host: Host = { config, onClose: (listener) => responses.push(listener) };

  const url = new URL(browser.href());
  const boot = await firstRender(
    definition,
    { url, params, searchParams: searchParamsOf(url), runCallbacks: true },
    host,
  );
  const session = new Session(boot, { action: network((envelope) => answer(definition, envelope, host)) }, browser);
  const disconnect = session.connect();
  return {
    session,
    close() {
      disconnect();
      for (const close of responses.splice(0)) close();
    },
  };
}
