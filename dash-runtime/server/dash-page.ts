import type { ReactNode } from "react";
import { partsOf, type CallbackParts } from "../api/callback.ts";
import { flatten, isWidget, type AnyWidget, type Callbacks } from "../api/widget.ts";
import { checkSignatures } from "../graph/check.ts";
import { DashError } from "../graph/errors.ts";
import type { Signature } from "../graph/signature.ts";

export type Params = Readonly<Record<string, string | string[] | undefined>>;

/** What a layout function learns of the visit. */
export interface LayoutRequest {
  /** The route's dynamic segments, decoded. */
  readonly params: Params;
  /** The query, decoded. A name that is repeated gives a list. */
  readonly searchParams: Params;
}

export interface PageOptions {
  /** JSX, or a function that makes it for each visit. */
  readonly layout: ReactNode | ((request: LayoutRequest) => ReactNode | Promise<ReactNode>);
  /** The page's callbacks, and the widgets that bring their own. */
  readonly callbacks?: Callbacks;
}

export interface RouteProps {
  readonly params: Promise<Params>;
  readonly searchParams: Promise<Params>;
}

export interface PageDefinition {
  readonly layout: PageOptions["layout"];
  readonly callbacks: readonly CallbackParts[];
  readonly signatures: readonly Signature[];
  readonly widgets: ReadonlySet<AnyWidget>;
  /** Set by the code that `withDash` adds to the page's module. */
  render?: (props: RouteProps) => Promise<ReactNode>;
}

const PAGE = Symbol.for("tsdash.page");

/** A Next.js page. */
export type DashPage = (props: RouteProps) => Promise<ReactNode>;

/** Makes a page of a layout and its callbacks. It is the default export of a `page.tsx`. */
export function dashPage({ layout, callbacks = [] }: PageOptions): DashPage {
  const entries = [...flatten(callbacks)];
  const parts = entries.filter((entry) => !isWidget(entry)).map(partsOf);
  const signatures = parts.map(({ signature }) => signature);
  checkSignatures(signatures);

  const definition: PageDefinition = {
    layout,
    callbacks: parts,
    signatures,
    widgets: new Set(entries.filter(isWidget)),
  };
  async function Page(props: RouteProps): Promise<ReactNode> {
    if (definition.render) return definition.render(props);
    throw new DashError(
      "bad-setup",
      'This page has no server action, so its callbacks cannot run. Wrap the Next.js config in withDash from "tsdash/next" and restart, and call dashPage at the top level of the module, as in: export default dashPage({ ... }).',
    );
  }
  return Object.assign(Page, { [PAGE]: definition });
}

export function definitionOfPage(page: unknown): PageDefinition {
  if (typeof page === "function" && PAGE in page) return page[PAGE] as PageDefinition;
  throw new DashError("bad-setup", "This is not a tsdash page. Pass what dashPage() returns.");
}
