/** Where things are in a Next.js app. */
import { existsSync, readdirSync, statSync } from "node:fs";
import path from "node:path";

export const SOURCE_ENDINGS = ["tsx", "ts", "jsx", "js"];

export function appFolderOf(root: string): string | undefined {
  return ["app", "src/app"].map((folder) => path.join(root, folder)).find(existsSync);
}

/** The files below a folder, by their paths from it, with forward slashes and in name order. */
export function filesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll(path.sep, "/"))
    .sort();
}

/** The source file at a path that may leave out its ending. */
export function findSource(file: string): string | undefined {
  return [file, ...SOURCE_ENDINGS.map((ending) => `${file}.${ending}`)].find((candidate) =>
    statSync(candidate, { throwIfNoEntry: false })?.isFile(),
  );
}
