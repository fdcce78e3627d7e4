/** The tsdash that is running, wherever it came from: a clone, a tarball or a git URL. */
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

interface Manifest {
  readonly version: string;
  readonly files: readonly string[];
  readonly peerDependencies: Readonly<Record<string, string>>;
  readonly devDependencies: Readonly<Record<string, string>>;
}

/** This file runs from dist/cli/. */
export const PACKAGE_ROOT = fileURLToPath(new URL("../..", import.meta.url));

export function ownManifest(): Manifest {
  return JSON.parse(readFileSync(path.join(PACKAGE_ROOT, "package.json"), "utf8")) as Manifest;
}

/** Packs it into a folder and gives the tarball's name. It packs a copy without scripts, as npm would try to build it again. */
export function packInto(folder: string): string {
  const manifest = ownManifest();
  const copy = mkdtempSync(path.join(tmpdir(), "tsdash-"));
  try {
    for (const entry of [...manifest.files, "README.md", "LICENSE"])
      if (existsSync(path.join(PACKAGE_ROOT, entry)))
        cpSync(path.join(PACKAGE_ROOT, entry), path.join(copy, entry), { recursive: true });
    writeFileSync(
      path.join(copy, "package.json"),
      JSON.stringify({ ...manifest, name: "tsdash", scripts: undefined }, null, 2),
    );
    execSync("npm pack --loglevel=error", { cwd: copy, stdio: ["ignore", "ignore", "inherit"] });
    const tarball = readdirSync(copy).find((file) => file.endsWith(".tgz"));
    if (tarball === undefined) throw new Error("npm pack made no tarball.");
    mkdirSync(folder, { recursive: true });
    cpSync(path.join(copy, tarball), path.join(folder, tarball));
    return tarball;
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
