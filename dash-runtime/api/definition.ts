/** What the server knows of a kind of component, beyond what it tells the browser. */
import type { ComponentInfo, Props } from "../graph/layout.ts";
import type { Kind } from "./kinds.ts";

export interface Definition {
  readonly info: ComponentInfo;
  readonly kindOf: (prop: string) => Kind | undefined;
  readonly main: string | undefined;
  /** The author's props, with those that follow from them. */
  readonly complete: (props: Props) => Props;
  /** The changes that bring its computed props up to date. Both sets of props have their defaults. */
  readonly compute: ((props: Props, isRead: (prop: string) => boolean, before?: Props) => Props) | undefined;
  readonly accepts: ((prop: string, value: unknown, props: Props) => boolean) | undefined;
  /** The element that draws the component with this id from the page's props. */
  readonly connected: (id: string, key: string | null) => unknown;
  /** The element that draws a component that has no id. */
  readonly standalone: (props: Props, key: string | null) => unknown;
}

export const DEFINITION = Symbol.for("tsdash.definition");

export function definitionOf(type: unknown): Definition | undefined {
  return typeof type === "function" && DEFINITION in type ? (type[DEFINITION] as Definition) : undefined;
}
