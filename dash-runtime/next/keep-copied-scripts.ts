interface Hook<Argument> {
  tap(name: string, listener: (argument: Argument) => void): void;
}

interface Compilation {
  hooks: { processAssets: Hook<Record<string, unknown>> };
  updateAsset(name: string, source: unknown, info: { minimized: boolean }): void;
}

/**
 * A webpack plugin. A script that a component names by `new URL(…, import.meta.url)` is a finished file, which Turbopack
 * copies as it is. Next.js's webpack would minify it again, megabytes of it in every build.
 */
export function keepCopiedScripts({ hooks }: { hooks: { compilation: Hook<Compilation> } }): void {
  hooks.compilation.tap("tsdash", (compilation) => {
    compilation.hooks.processAssets.tap("tsdash", (assets) => {
      for (const [name, source] of Object.entries(assets))
        if (/static\/media\/.*\.js$/.test(name)) compilation.updateAsset(name, source, { minimized: true });
    });
  });
}
