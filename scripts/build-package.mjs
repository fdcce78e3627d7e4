/** Compiles the package into dist/: JavaScript, declarations and stylesheets, file for file. */
import { execFileSync } from "node:child_process";
import { cpSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, [tsc, "--project", "tsconfig.build.json"], { stdio: "inherit" });
for (const folder of ["components", "dash-runtime"])
  cpSync(folder, `dist/${folder}`, {
    recursive: true,
    filter: (file) => file.endsWith(".css") || statSync(file).isDirectory(),
  });
