import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { renderToStaticMarkup } from "react-dom/server";
import { listPages } from "tsdash";
import { expect, onTestFinished, test, vi } from "vitest";
import { assetTags } from "../../../dash-runtime/next/assets.tsx";
import loader, { loaderStamp } from "../../../dash-runtime/next/loader.ts";
import { scanPages } from "../../../dash-runtime/next/scan-pages.ts";

function app(files) {
  const root = mkdtempSync(path.join(tmpdir(), "tsdash-app-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), text);
  }
  return root;
}

test("pages with a fixed address are listed by order and then by path, with their titles", () => {
  const pages = scanPages(
    app({
      "src/app/page.tsx": "",
      "src/app/(reports)/sales-by_region/page.tsx": "export default dashPage({ order: -1 })",
      "src/app/docs/[[...path]]/page.tsx": 'export const metadata: Metadata = { title: { absolute: "Manual" } }',
      "src/app/docs-old/page.js": 'export { default, metadata } from "../../views/old"',
      "src/views/old.tsx":
        "export const metadata = { title: `Old` }; const page = dashPage({ order: 2 }); export default page",
      "src/app/item/[id]/page.tsx": "",
      "src/app/_parts/page.tsx": "",
      "src/app/@side/page.tsx": "",
      "src/app/api/route.ts": "",
    }),
  );
  expect(pages).toEqual([
    { path: "/sales-by_region", title: "Sales by region", order: -1 },
    { path: "/docs-old", title: "Old", order: 2 },
    { path: "/", title: "Home", order: null },
    { path: "/docs", title: "Manual", order: null },
  ]);
  vi.stubEnv("TSDASH_PAGES", JSON.stringify(pages));
  onTestFinished(() => void vi.unstubAllEnvs());
  expect([listPages().length, listPages("/docs").map(({ title }) => title)]).toEqual([4, ["Manual"]]);
});

test("an order that is no literal is refused", () => {
  expect(() => scanPages(app({ "app/page.tsx": "export default dashPage({ order: next() })" }))).toThrow(
    /Write it as a literal/,
  );
});

test("a page's module learns of the shells above it and of the assets", () => {
  const root = app({
    "app/layout.tsx": "export default function Root() {}",
    "app/a/layout.tsx": "export default dashLayout({})",
    "app/a/b/layout.tsx": 'export { default } from "../../shell"',
    "public/assets/b.css": "",
    "public/assets/a/z.js": "",
    "public/assets/.hidden.js": "",
    "public/assets/logo.png": "",
  });
  const context = {
    resourcePath: path.join(root, "app/a/b/c/page.tsx"),
    getOptions: () => ({ root, config: "" }),
    addDependency() {},
    addContextDependency() {},
  };
  const code = loader.call(context, 'import { dashPage } from "tsdash"; export default dashPage({})');
  expect([...code.matchAll(/import \$tsdashLayout\d from "(.+)"/g)].map(([, from]) => from)).toEqual([
    "./../layout.tsx",
    "./../../layout.tsx",
  ]);
  expect([...code.matchAll(/\["([^"]+)","[\w-]{8}"\]/g)].map(([, file]) => file)).toEqual(["a/z.js", "b.css"]);
});

test("a new layout file makes a bundler run the loader again", () => {
  const root = app({ "app/a/page.tsx": "" });
  const before = loaderStamp(root);
  writeFileSync(path.join(root, "app/a/other.tsx"), "");
  expect(loaderStamp(root)).toBe(before);
  writeFileSync(path.join(root, "app/layout.tsx"), "");
  expect(loaderStamp(root)).not.toBe(before);
});

test("external assets come first, ignored ones are left out, and a base URL replaces the app's", () => {
  const files = ["a #1.css", "b.draft.css", "favicon.ico", "main.mjs"].map((file) => [file, "h"]);
  const settings = {
    ignore: /draft/g,
    baseUrl: "/cdn/",
    stylesheets: [{ href: "/vendor.css", crossOrigin: "anonymous" }],
    scripts: ["/vendor.js"],
  };
  const tags = assetTags({ files, settings, basePath: "/base", nonce: undefined });
  const markup = renderToStaticMarkup(tags);
  expect([...markup.matchAll(/href="([^"]+)"/g)].map(([, href]) => href)).toEqual([
    "/vendor.css",
    "/cdn/a%20%231.css?v=h",
    "/cdn/favicon.ico?v=h",
  ]);
  expect(markup).toContain('crossorigin="anonymous"');
  expect(tags.props.children.at(-1).props.scripts).toEqual([
    { src: "/vendor.js" },
    { src: "/cdn/main.mjs?v=h", type: "module" },
  ]);
});
