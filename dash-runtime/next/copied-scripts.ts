/**
 * A script that a component names by `new URL(…, import.meta.url)` is a finished file for the browser, often of megabytes.
 * Turbopack just copies it. These make webpack do the same.
 */

interface Hook<Argument> {
  tap(name: string, listener: (argument: Argument) => void): void;
}

interface Compilation {
  hooks: { processAssets: Hook<Record<string, unknown>> };
  updateAsset(name: string, source: unknown, info: { minimized: boolean }): void;
}

/** Rendering on the server takes only its address. A copy there would be parsed for imports, and deployed with each route. */
export const ADDRESS_ONLY_RULE = {
  dependency: "url",
  issuerLayer: "ssr",
  test: /\.js$/,
  type: "asset/resource",
  generator: { emit: false },
};

/** A plugin that keeps Next.js from minifying it again. */
export function keepCopiedScripts({ hooks }: { hooks: { compilation: Hook<Compilation> } }): void {
  hooks.compilation.tap("tsdash", (compilation) => {
    compilation.hooks.processAssets.tap("tsdash", (assets) => {
      for (const [name, source] of Object.entries(assets))
        if (/static\/media\/.*\.js$/.test(name)) compilation.updateAsset(name, source, { minimized: true });
    });
  });
}
