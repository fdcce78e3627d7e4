import type { Page } from "@playwright/test";
import { expect, ready } from "../support/test.ts";

/** Waits until a fixture's callback has read this value. */
export async function expectSent(page: Page, name: string, value: unknown) {
  await expect(page.locator(`#${name}-out:not([aria-busy])`)).toHaveText(JSON.stringify(value));
}

/** Opens a page with its scripts held back. The returned function lets them through. */
export async function openUnhydrated(page: Page, path: string) {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/_next/static/**/*.js", async (route) => {
    await released;
    await route.continue();
  });
  await page.goto(path, { waitUntil: "commit" });
  return async () => {
    release();
    await ready(page);
  };
}
