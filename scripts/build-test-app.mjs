/**
 * The production build for the browser tests: the gallery, and each tests/fixtures/NAME.page.tsx at /fixtures/NAME.
 * With arguments, only the routes whose path holds one of them are built, which is much faster.
 */
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const next = createRequire(import.meta.url).resolve("next/dist/bin/next");
const filesIn = (/** @type {string} */ folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll(path.sep, "/"));

rmSync("app/fixtures", { recursive: true, force: true });
for (const file of filesIn("tests/fixtures")) {
  const [, name, kind] = /^(.+)\.(page|layout)\.tsx$/.exec(file) ?? [];
  if (!name) continue;
  const folder = `app/fixtures/${name}`;
  const source = path.posix.relative(folder, `tests/fixtures/${file}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/${kind}.fixture.tsx`, `export { default } from "${source}";\n`);
}

// Next.js edits the tsconfig that it is given, so it gets one that nobody else uses.
writeFileSync("tsconfig.next-test.json", '{ "extends": "./tsconfig.json" }\n');

const wanted = process.argv.slice(2);
const routes = filesIn("app").filter(
  (file) => /(page|route)\.(fixture\.)?tsx?$/.test(file) && wanted.some((part) => file.includes(part)),
);
// Every page asks for the icon, and every example prefetches the index. A 404 for either would fail its tests.
routes.push("icon.svg", "page.tsx");
const only = wanted.length > 0 ? ["--debug-build-paths", routes.map((file) => `app/${file}`).join()] : [];
execFileSync(process.execPath, [next, "build", ...only], {
  stdio: "inherit",
  env: { ...process.env, TSDASH_FIXTURES: "1", NEXT_TELEMETRY_DISABLED: "1" },
});
