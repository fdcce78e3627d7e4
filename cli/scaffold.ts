import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ownManifest, PACKAGE_ROOT, packInto } from "./own-package.ts";

export type Template = "app" | "component";

function packageName(folder: string): string {
  const name = path
    .basename(folder)
    .toLowerCase()
    .replace(/[^a-z0-9._-]+/g, "-")
    .replace(/^[._-]+|-+$/g, "");
  return name === "" || name === "tsdash" ? "my-tsdash-project" : name;
}

function manifestFor(template: Template, name: string, tarball: string): object {
  const { version, devDependencies, peerDependencies } = ownManifest();
  const versions = (...names: string[]) =>
    Object.fromEntries(names.map((dependency) => [dependency, devDependencies[dependency]]));
  const runtime = { ...versions("next", "react", "react-dom"), tsdash: `file:vendor/${tarball}` };
  const tools = versions("@types/node", "@types/react", "typescript", "vite", "vitest");
  const common = { name, version: "0.1.0", type: "module" };
  const scripts = { dev: "next dev", test: "vitest run" };

  if (template === "app")
    return {
      ...common,
      private: true,
      scripts: { ...scripts, build: "next build", start: "next start" },
      dependencies: runtime,
      devDependencies: tools,
    };
  return {
    ...common,
    files: ["dist"],
    sideEffects: false,
    exports: { ".": { types: "./dist/index.d.ts", default: "./dist/index.js" } },
    scripts: { ...scripts, build: "tsc --project tsconfig.build.json", prepack: "npm run build" },
    peerDependencies: { react: peerDependencies.react, tsdash: `^${version}` },
    // Or npm would look for tsdash in its registry, where this one is not.
    peerDependenciesMeta: { tsdash: { optional: true } },
    devDependencies: { ...runtime, ...tools },
  };
}

export function scaffold(template: Template, given: string): void {
  const folder = path.resolve(given);
  const existed = existsSync(folder);
  if (existed && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0))
    throw new Error(`${given} is not an empty folder, and nothing in it was changed. Name a new folder.`);

  const inside = (file: string) => path.join(folder, file);
  const name = packageName(folder);
  try {
    for (const part of ["common", template])
      cpSync(path.join(PACKAGE_ROOT, "templates", part), folder, { recursive: true });
    // npm leaves a file called .gitignore out of a package.
    renameSync(inside("gitignore"), inside(".gitignore"));
    writeFileSync(inside("README.md"), readFileSync(inside("README.md"), "utf8").replaceAll("PROJECT-NAME", name));
    writeFileSync(
      inside("package.json"),
      `${JSON.stringify(manifestFor(template, name, packInto(inside("vendor"))), null, 2)}\n`,
    );
  } catch (error) {
    // Half a project would make the next try refuse the folder.
    if (!existed) rmSync(folder, { recursive: true, force: true });
    else for (const entry of readdirSync(folder)) rmSync(inside(entry), { recursive: true });
    throw error;
  }
}
