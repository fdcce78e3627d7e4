import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { withDash } from "tsdash/next";
import { expect, onTestFinished, test, vi } from "vitest";
import { addActions } from "../../../dash-runtime/next/add-actions.ts";
import { splitNamespaces } from "../../../dash-runtime/next/split-namespaces.ts";

const surroundings = () => ({ layouts: [], facts: { file: "f", assets: [] } });
const actionsIn = (source) =>
  [...addActions(source, "page.tsx", surroundings).matchAll(/\$tsdashServe\(([^,]+),/g)].map(([, page]) => page);

test.each([
  ['import { dashPage } from "tsdash";\nexport default dashPage({ layout: <p /> });', ["$tsdash"]],
  ['import { dashPage as make } from "tsdash"; export default make({}) satisfies object', ["$tsdash"]],
  ['import * as t from "tsdash"; export default t.dashPage({})', ["$tsdash"]],
  ['import { dashPage } from "tsdash"; const page = dashPage({}); export { page as default };', ["page"]],
  ['import { dashPage } from "tsdash"; export const one = dashPage({}), two = dashPage({});', ["one", "two"]],
  ['import { dashPage } from "elsewhere"; export default dashPage({})', []],
  ['import { dashPage } from "tsdash"; // export default dashPage(\nexport default `export default dashPage({})`', []],
  ['import { dashPage } from "tsdash"; export default dashPage({', []],
])("the loader finds the pages in %s", (source, pages) => {
  expect(actionsIn(source)).toEqual(pages);
});

test('a page in a "use client" file is refused with a remedy', () => {
  const source = '/* A page. */\n"use client";\nimport { dashPage } from "tsdash"; export default dashPage({})';
  expect(() => actionsIn(source)).toThrow(/cannot start with "use client"\. Move what needs the browser/);
});

test("the loader moves no line or column of the author's code", () => {
  const source =
    'import { dashPage } from "tsdash";\nconst é = "😀";\nexport default dashPage({\n  layout: <p />,\n}); // end';
  expect(addActions(source, "page.tsx", surroundings).slice(0, source.length + 1)).toBe(
    `${source.replace("export default", "const $tsdash=")}\n`,
  );
});

test("the loader imports each component by itself, and moves nothing", () => {
  const code = (names, dcc, daq) =>
    `import { ${names}html } from "tsdash"; // dcc.No
    let a: typeof ${dcc}Tab = ${daq}Knob.id("dcc.No"), b = <${dcc}Tab x={other.dcc}>dcc.No</${dcc}Tab>;`;
  expect(splitNamespaces(code("dcc, daq, ", "dcc.", "daq."), "page.tsx").split("\n;")).toEqual([
    code(" ".repeat(10), "DCC$", "DAQ$"),
    'import { Tab as DCC$Tab } from "tsdash/internal/dcc";',
    'import { Knob as DAQ$Knob } from "tsdash/internal/daq";',
  ]);
});

test.each(["const { Tab } = dcc", "dcc[name]", "(dcc) => dcc.Tab", "export { dcc }", "dcc\n.Tab"])(
  "the loader leaves the namespace whole where a module has %j",
  (use) => {
    const source = `import { dcc } from "tsdash"; dcc.Input; ${use}`;
    expect(splitNamespaces(source, "page.tsx")).toBe(source);
  },
);

function limitsFor(config?: string) {
  const folder = mkdtempSync(path.join(tmpdir(), "tsdash-config-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  if (config) writeFileSync(path.join(folder, "dash.config.ts"), config);
  const cwd = vi.spyOn(process, "cwd").mockReturnValue(folder);
  onTestFinished(() => cwd.mockRestore());
  const { experimental } = withDash();
  return [experimental.serverActions.bodySizeLimit, experimental.proxyClientMaxBodySize].map(
    (bytes) => bytes / 2 ** 20 - 1,
  );
}

test.each([
  [undefined, 50],
  ["export default defineConfig({ onError() {} })", 50],
  ['export default defineConfig({ limits: { maxRequestSize: "200mb" } })', 200],
  [
    "const MB = 2 ** 20; const limits = { maxRequestSize: 8 * MB } as const; const config = defineConfig({ limits }); export default config",
    8,
  ],
])("both of Next's body limits follow from %s", (config, megabytes) => {
  expect(limitsFor(config)).toEqual([megabytes, megabytes]);
});

test.each([
  [
    "export default defineConfig({ limits: { maxRequestSize: Number(process.env.SIZE) } })",
    /Write it there as a literal/,
  ],
  [
    'export default defineConfig({ limits: { maxRequestSize: "big" } })',
    /must be a number of bytes or a size such as "200mb"/,
  ],
])("%s is refused with a remedy", (config, message) => {
  expect(() => limitsFor(config)).toThrow(message);
});

test("the app's own settings stay, in an object or a function", async () => {
  const own = {
    basePath: "/tools",
    turbopack: { rules: { "*.svg": { type: "asset" } } },
    experimental: { serverActions: { allowedOrigins: ["proxy.test"] } },
    webpack: (config) => ({ ...config, seen: true }),
  };
  for (const config of [withDash(own), await withDash(async () => own)()]) {
    expect(config).toMatchObject({ basePath: "/tools", turbopack: own.turbopack, experimental: own.experimental });
    expect(config.webpack({ module: { rules: [] }, plugins: [] }, {})).toMatchObject({
      seen: true,
      module: { rules: [{ enforce: "pre" }, { dependency: "url" }] },
    });
  }
});
