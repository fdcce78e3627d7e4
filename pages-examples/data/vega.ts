import { readFile } from "node:fs/promises";
import path from "node:path";

const files = new Map<string, Promise<unknown>>();

/** A JSON file of the vega-datasets package, read once for each server process. */
export function readVegaJson<Content>(name: string): Promise<Content> {
  const file = path.join(process.cwd(), "node_modules/vega-datasets/data", name);
  if (!files.has(name)) files.set(name, readFile(file, "utf8").then(JSON.parse));
  return files.get(name) as Promise<Content>;
}
