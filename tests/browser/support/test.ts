import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";

export { expect };

/** Playwright's `test`, which also fails on any error that the page throws or logs and that `allowErrors` does not match. */
export const test = base.extend<{ allowErrors: RegExp | undefined }>({
  allowErrors: [undefined, { option: true }],
  page: async ({ page, allowErrors }, use) => {
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => {
      const { url } = message.location();
      // A full browser asks for this by itself, while Next.js swaps the icon's link during a navigation.
      if (message.type() === "error" && !url.endsWith("/favicon.ico")) errors.push(`${message.text()} (${url})`);
    });
    await use(page);
    expect(errors.filter((error) => !allowErrors?.test(error))).toEqual([]);
  },
});

/** Waits until the page is interactive. */
export async function ready(page: Page) {
  await page.locator(".dash-page[data-ready]").first().waitFor({ state: "attached" });
}

export async function open(page: Page, path: string) {
  await page.goto(path, { waitUntil: "commit" });
  await ready(page);
}

/** The bodies of the server action calls that the page makes from now on. */
export function recordCalls(page: Page) {
  const calls: string[] = [];
  page.on("request", (request) => {
    if (request.headers()["next-action"]) calls.push(request.postData() ?? "");
  });
  return calls;
}

/** A selector in `within` saves the time that axe takes over the rest of the page. */
export async function expectAccessible(page: Page, within?: string) {
  // Without legacy mode, each check opens a second page to gather the results of frames.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const { violations } = await (within ? axe.include(within) : axe).analyze();
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 200)).join(" | ")}`),
  ).toEqual([]);
}
