import path from "node:path";
import { addActions } from "./add-actions.ts";

export interface LoaderOptions {
  /** The path of `dash.config.ts`, or `""` if the app has none. */
  readonly config: string;
}

interface LoaderContext {
  readonly resourcePath: string;
  getOptions(): LoaderOptions;
}

/** The loader that `withDash` installs, for Turbopack and webpack alike. */
export default function loader(this: LoaderContext, source: string): string {
  if (!source.includes("dashPage")) return source;
  const { config } = this.getOptions();
  const relative = config && `./${path.relative(path.dirname(this.resourcePath), config).replaceAll(path.sep, "/")}`;
  return addActions(source, this.resourcePath, relative || undefined);
}
