/** The app's pages, found by reading their files. Importing them would put every page into every menu's bundle. */
import type { Node } from "@babel/types";
import path from "node:path";
import { DashError } from "../graph/errors.ts";
import type { PageEntry } from "../server/list-pages.ts";
import { appFolderOf, filesIn, findSource, SOURCE_ENDINGS } from "./app-files.ts";
import { StaticModule } from "./static-module.ts";

/** An export and the module that has it, following a route that only passes it on. */
function findExport(file: string, name: string): [StaticModule, Node | undefined] {
  const module = new StaticModule(file);
  const from = module.reexported(name);
  const source = from?.startsWith(".") ? findSource(path.resolve(path.dirname(file), from)) : undefined;
  const owner = source === undefined ? module : new StaticModule(source);
  return [owner, owner.exported(name)];
}

function titleOf(file: string, lastSegment: string | undefined): string {
  const [module, metadata] = findExport(file, "metadata");
  const title = module.field(metadata, "title");
  const stated = module.literal(title) ?? module.literal(module.field(title, "absolute"));
  const words = (lastSegment ?? "home").replace(/[-_]+/g, " ");
  return stated === undefined ? words.charAt(0).toUpperCase() + words.slice(1) : String(stated);
}

function orderOf(file: string): number | null {
  const [module, page] = findExport(file, "default");
  const node = module.field(page, "order");
  const order = module.literal(node);
  if (node && typeof order !== "number")
    throw new DashError(
      "bad-setup",
      `The order of ${file} is read without running the file. Write it as a literal, such as order: 2.`,
    );
  return typeof order === "number" ? order : null;
}

export function scanPages(root: string, endings: readonly string[] = SOURCE_ENDINGS): PageEntry[] {
  const app = appFolderOf(root);
  if (app === undefined) return [];
  const pages = filesIn(app).flatMap((file): PageEntry[] => {
    const segments = file.split("/");
    const name = segments.pop();
    if (!endings.some((ending) => name === `page.${ending}`)) return [];
    // Groups are no part of the path, and an optional catch-all also answers without its segment.
    const route = segments.filter((segment) => !/^(\(.*\)|\[\[\.\.\..*\]\])$/.test(segment));
    // Private folders, slots, intercepting routes and dynamic segments have no address of their own to link to.
    if (route.some((segment) => /^[_@([]/.test(segment))) return [];
    const source = path.join(app, file);
    return [{ path: `/${route.join("/")}`, title: titleOf(source, route.at(-1)), order: orderOf(source) }];
  });
  const rank = ({ order }: PageEntry) => order ?? Number.MAX_VALUE;
  return pages.sort((a, b) => rank(a) - rank(b) || (a.path < b.path ? -1 : 1));
}
