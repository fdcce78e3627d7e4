/** Joins a page to Next.js. The code that the loader adds to a page's module calls these two. */
import { workUnitAsyncStorage } from "next/dist/server/app-render/work-unit-async-storage.external.js";
import { headers } from "next/headers";
import { after, connection } from "next/server";
import type { DashConfig } from "../api/config.ts";
import { LateLayout, PageRoot } from "../client/react/root.tsx";
import { DashError } from "../graph/errors.ts";
import { mapValues } from "../graph/plain.ts";
import { answer } from "../server/answer.ts";
import { definitionOfPage, type PageDefinition, type Params } from "../server/dash-page.ts";
import { firstRender } from "../server/first-render.ts";
import { isClientReference } from "../wire/encode.ts";
import type { Action, Answer } from "../wire/messages.ts";

export function serve(page: unknown, envelope: unknown, config: DashConfig = {}): Promise<Answer> {
  return answer(definitionOfPage(page), envelope, { config, onClose: after });
}

export function attach(page: unknown, action: Action, config: DashConfig = {}): void {
  const definition = definitionOfPage(page);
  checkBrowserCallbacks(definition);
  definition.render = async ({ params, searchParams }) => {
    // From here on it is a real request, never `next build`.
    await connection();
    const request = await headers();
    const visit = {
      params: decodeParams(await params),
      searchParams: { ...(await searchParams) },
      url: requestUrl(request),
      // The router sends this header for a prefetch and a navigation alike, and Next.js hides those that tell them apart.
      runCallbacks: !request.has("next-url"),
    };
    const boot = await firstRender(
      definition,
      { ...visit, late: (id, layout) => <LateLayout id={id} layout={layout} /> },
      { config, onClose: after },
    );
    return <PageRoot boot={boot} action={action} />;
  };
}

function checkBrowserCallbacks({ callbacks }: PageDefinition): void {
  for (const { signature, handler, onError } of callbacks) {
    if (!signature.inBrowser || [handler, onError ?? handler].every(isClientReference)) continue;
    throw new DashError(
      "bad-callback",
      `The ${signature.label} is a clientCallback, so its functions must reach the browser. Export them from a file that starts with "use client", and import them here.`,
    );
  }
}

/** Next.js decodes the query but leaves dynamic segments as they stand in the path. */
function decodeParams(params: Params | undefined): Params {
  const decode = (segment: string) => {
    try {
      return decodeURIComponent(segment);
    } catch {
      return segment;
    }
  };
  return mapValues({ ...params }, (value) => (typeof value === "string" ? decode(value) : value?.map(decode)));
}

/** Next.js has no public way for a page to learn its own address. */
function requestUrl(request: Headers): URL {
  const store = workUnitAsyncStorage.getStore();
  const { pathname, search } = store?.type === "request" ? store.url : { pathname: "/", search: "" };
  const first = (name: string) => request.get(name)?.split(",")[0]?.trim();
  const origin = `${first("x-forwarded-proto") === "https" ? "https" : "http"}://${first("x-forwarded-host") ?? first("host") ?? ""}`;
  const url = new URL(URL.canParse(origin) ? origin : "http://localhost");
  url.pathname = (process.env.__NEXT_ROUTER_BASEPATH ?? "") + pathname;
  url.search = search;
  if (url.searchParams.has("_rsc")) url.searchParams.delete("_rsc");
  return url;
}
