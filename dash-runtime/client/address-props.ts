/** Keeps the components that mirror the address in step with it, in both directions. */
import type { Change, Page, Write } from "../graph/page.ts";
import { ADDRESS_PROPS, addressOf, BROWSER_ONLY_ADDRESS, type Address } from "../wire/address.ts";
import type { Source } from "./batch.ts";
import type { Browser } from "./browser.ts";
import type { UrlStore } from "./url-store.ts";

export class AddressProps {
  private readonly ids = new Set<string>();
  /** The address that their props last showed. */
  private shown: string | undefined;
  private wanted: { parts: Partial<Address>; load: boolean } | undefined;

  constructor(
    private readonly page: Page,
    private readonly browser: Browser,
    private readonly url: UrlStore,
    private readonly basePath: string,
    private readonly write: (writes: readonly Write[], source: Source) => void,
  ) {}

  notice({ inserted, removed, written }: Change, { restoring }: Source): void {
    for (const { id } of removed) this.ids.delete(id);
    const arrived = inserted.filter(({ placed }) => placed?.info.address).map(({ id }) => id);
    for (const id of arrived) this.ids.add(id);
    if (arrived.length > 0) {
      // The calls that read these are still waiting for them. The other parts are compared at the next sync.
      this.update(arrived, BROWSER_ONLY_ADDRESS, true);
      this.shown = undefined;
    }

    for (const [id, prop, value] of restoring ? [] : written) {
      if (!this.ids.has(id) || !ADDRESS_PROPS.some((name) => name === prop)) continue;
      const load = this.page.value(id, this.page.info(id)?.address?.loadProp ?? "") === true;
      this.wanted = { parts: { ...this.wanted?.parts, [prop]: typeof value === "string" ? value : "" }, load };
    }
  }

  /** Goes where callbacks have asked to go, and shows where the browser is. */
  sync(): void {
    if (this.ids.size === 0) return;
    const { wanted } = this;
    this.wanted = undefined;
    if (wanted && this.go(wanted.parts, wanted.load)) return;
    const { href } = this.url.url();
    if (!wanted && href === this.shown) return;
    this.shown = href;
    this.update([...this.ids], ADDRESS_PROPS, false);
  }

  /** True if the browser is on its way to another page. Until it is there, the props stay as they were written. */
  private go({ href, pathname, search, hash }: Partial<Address>, load: boolean): boolean {
    const current = this.url.url();
    const inApp = (path: string) => (/^\/(?![/\\])/.test(path) ? this.basePath + path : path);
    const target =
      href !== undefined && URL.canParse(inApp(href), current) ? new URL(inApp(href), current) : new URL(current);
    if (href === undefined) {
      if (pathname !== undefined) target.pathname = `${this.basePath}/${pathname.replace(/^\/+/, "")}`;
      if (search !== undefined) target.search = search;
      if (hash !== undefined) target.hash = hash;
    }
    if (!/^https?:$/.test(target.protocol)) {
      console.warn(
        "[tsdash] A callback asked to go to a %s address. Only http and https are followed.",
        target.protocol,
      );
      return false;
    }
    if (target.href === current.href) return false;

    const samePage = target.origin === current.origin && target.pathname === current.pathname;
    const onlyQuery = samePage && target.search !== current.search;
    this.shown = current.href;
    this.browser.navigate(target.href, load && (onlyQuery || !samePage) ? "load" : onlyQuery ? "shallow" : "route");
    return true;
  }

  private update(ids: readonly string[], props: readonly (keyof Address)[], quiet: boolean): void {
    const address = addressOf(this.url.url(), this.basePath);
    const writes = ids.flatMap((id) =>
      props
        .filter((prop) => this.page.value(id, prop) !== address[prop])
        .map((prop): Write => [id, prop, address[prop]]),
    );
    if (writes.length > 0) this.write(writes, { quiet, restoring: true });
  }
}
