/** Fetches what a figure needs, once for all graphs of a page. */
import { allOutlinesUrl, bundleUrl, mathJaxUrl, outlinesUrl } from "./assets.ts";
import { read, type Attributes } from "./attributes.ts";
import { bundlesFor } from "./bundles.ts";
import type { Figure } from "./figure-types.ts";
import type { Plotly } from "./plotly-types.ts";

interface Globals {
  Plotly?: unknown;
  PlotlyGeoAssets?: { topojson: Attributes };
  MathJax?: { version?: string; startup?: { typeset?: boolean; promise?: Promise<void> }; options?: Attributes };
}
const globals = globalThis as Globals;

export class LoadError extends Error {
  constructor(what: string) {
    super(`${what} did not load. Check the connection and try again.`);
  }
}

const loads = new Map<string, Promise<unknown>>();

/** A failure is forgotten, so that the next call tries again. */
function once(url: string, load: () => Promise<unknown>): Promise<unknown> {
  const promise = loads.get(url) ?? load();
  loads.set(url, promise);
  promise.catch(() => loads.delete(url));
  return promise;
}

/** The nonce of the page's Content Security Policy. */
function pageNonce(): string {
  return document.querySelector<HTMLScriptElement>("script[nonce]")?.nonce ?? "";
}

/** Every script of plotly.js puts itself in `window.Plotly`, so that is read at the moment when it has run. */
function loadScript(url: string, what: string): Promise<unknown> {
  return once(
    url,
    () =>
      new Promise((resolve, reject) => {
        const script = Object.assign(document.createElement("script"), { src: url, nonce: pageNonce() });
        script.onload = () => resolve(globals.Plotly);
        script.onerror = () => {
          script.remove();
          reject(new LoadError(what));
        };
        document.head.append(script);
      }),
  );
}

/** plotly.js adds its rules to the style element with this id. One that it made itself would lack the nonce. */
function provideStyleElement(): void {
  const id = "plotly.js-style-global";
  if (!document.getElementById(id))
    document.head.append(Object.assign(document.createElement("style"), { id, nonce: pageNonce() }));
}

const bundleOf = new WeakMap<Plotly, string>();

/** A plotly.js that draws these types: the one in use if it can, else one that the page has, else the smallest. */
export async function loadPlotly(types: readonly string[], inUse: Plotly | undefined): Promise<Plotly> {
  const bundles = bundlesFor(types, pageNonce() !== "");
  const urls = bundles.map(bundleUrl);
  if (inUse && urls.includes(bundleOf.get(inUse) ?? "")) return inUse;
  const url = urls.find((one) => loads.has(one)) ?? bundleUrl(bundles[0]);
  provideStyleElement();
  const plotly = (await loadScript(url, "plotly.js")) as Plotly;
  bundleOf.set(plotly, url);
  return plotly;
}

export async function loadMathJax(): Promise<void> {
  if (!globals.MathJax?.version) {
    // Left to itself, MathJax would typeset the whole page.
    globals.MathJax ??= { startup: { typeset: false }, options: { enableMenu: false } };
    await loadScript(mathJaxUrl(), "MathJax");
  }
  await globals.MathJax.startup?.promise;
}

async function fetchOutlines(name: string): Promise<unknown> {
  const what = "The map's outlines";
  const url = outlinesUrl(name);
  if (url)
    return once(url, () =>
      fetch(url)
        .then((response) => response.json())
        .catch(() => Promise.reject(new LoadError(what))),
    );
  const { Plotly: library } = globals;
  const all = await loadScript(allOutlinesUrl(), what);
  if (library) globals.Plotly = library;
  const outlines = read(all, `topojson.${name}`);
  if (!outlines) throw new Error(`There are no outlines called ${name}. Check the scope and resolution in layout.geo.`);
  return outlines;
}

/** Puts the outlines of each geo subplot where plotly.js looks before it turns to its CDN. */
export async function loadOutlines({ data, layout }: Figure): Promise<void> {
  const subplots = (data ?? [])
    .filter(({ type }) => type === "scattergeo" || type === "choropleth")
    .map((trace) => (read(trace, "geo") as string | undefined) ?? "geo");
  const names = subplots.map((subplot) => {
    const setting = (name: string) =>
      read(layout, `${subplot}.${name}`) ??
      read(layout, `template.layout.${subplot}.${name}`) ??
      read(layout, `template.layout.geo.${name}`);
    const scope = setting("projection.type") === "albers usa" ? "usa" : setting("scope");
    const region = typeof scope === "string" ? scope.replaceAll(" ", "-") : "world";
    return `${region}_${Number(setting("resolution")) === 50 ? 50 : 110}m`;
  });
  await Promise.all(
    names.map(async (name) => {
      const { topojson } = (globals.PlotlyGeoAssets ??= { topojson: {} });
      topojson[name] ??= await fetchOutlines(name);
    }),
  );
}
