import type { Page } from "@playwright/test";

/** Keeps the page's callback requests from the server until the returned function is called. */
export async function holdCalls(page: Page) {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/*", async (route) => {
    if (route.request().headers()["next-action"]) await released;
    await route.fallback();
  });
  return release;
}
