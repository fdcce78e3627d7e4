/**
 * One shell or one page. React may render it long before it is shown, or never show it, so until
 * then its components read a preview. When it is shown it joins the session of the shell above it.
 */
import type { Page } from "../graph/page.ts";
import type { Boot } from "../wire/messages.ts";
import { layoutOf, previewOf } from "../wire/replay.ts";
import type { Browser } from "./browser.ts";
import { editsOf, restoreEdits, type Edits } from "./carried-edits.ts";
import { Session } from "./session.ts";
import type { Connection } from "./transport.ts";

/** The scopes that have a session. It stays empty on the server, where no effect runs. */
const attached = new Set<Scope>();
/** What the user had entered in the scopes that are being replaced at this moment. */
const justLeft = new Set<{ readonly file: string; readonly url: URL; readonly edits: Edits }>();

export class Scope {
  readonly preview: Page;
  readonly layout: unknown;
  session: Session | undefined;
  /** How many Suspense boundaries have yet to deliver their layout. */
  late: number;
  /** React has taken it off the screen, for good or for a moment. */
  hidden = true;
  private address: string;

  constructor(
    readonly boot: Boot,
    readonly connection: Connection,
    readonly browser: Browser,
    readonly parent: Scope | undefined,
  ) {
    this.preview = previewOf(boot);
    this.layout = layoutOf(boot)[2];
    this.late = boot.late;
    this.address = boot.url;
  }

  /** The scope on screen, if this boot is the same page at another address and that page follows the address by itself. */
  static continuedBy(boot: Boot, parent: Scope | undefined): Scope | undefined {
    if (!boot.followsAddress) return undefined;
    return [...attached].find(
      (scope) => scope.boot.file === boot.file && scope.parent === parent && scope.address !== boot.url,
    );
  }

  get page(): Page {
    return this.session?.page ?? this.preview;
  }

  /** `boot` is the render that shows it, which for a continued scope is a later one than its own. */
  show(boot = this.boot): void {
    this.hidden = false;
    this.address = boot.url;
    if (this.session) return;

    // React shows the next page before it lets go of the last.
    for (const other of [...attached]) if (other.hidden && other.boot.depth >= boot.depth) other.leave();

    // A second page beside the first, in a parallel route, gets a session of its own.
    const shared = this.parent?.session;
    this.session =
      shared && shared.top === this.parent && shared.scopes.length === boot.depth
        ? shared
        : new Session(this.browser, boot);
    attached.add(this);
    this.session.attach(this);

    // The same page at the same address: a refresh, or a hot reload.
    const { pathname, search } = new URL(boot.url);
    for (const { file, url, edits } of justLeft)
      if (file === boot.file && url.pathname === pathname && url.search === search) restoreEdits(this.session, edits);
  }

  hide(): void {
    this.hidden = true;
  }

  /** React has let go of it. In development it takes it straight back. */
  release(): void {
    queueMicrotask(() => {
      if (this.hidden) this.leave();
    });
  }

  leave(): void {
    const { session } = this;
    if (!session) return;
    for (const inner of session.scopes.slice(session.scopes.indexOf(this) + 1).toReversed()) inner.leave();
    const left = { file: this.boot.file, url: session.url.seen, edits: editsOf(session, this.preview) };
    justLeft.add(left);
    queueMicrotask(() => justLeft.delete(left));
    attached.delete(this);
    session.detach(this);
    this.session = undefined;
    this.late = this.boot.late;
  }
}
