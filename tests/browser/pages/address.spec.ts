import { expect, open, recordCalls, test } from "../support/test.ts";

const ONE_PAGE = "/examples/pages/one-page";

test("Location follows links, Back and Forward, and a hash triggers only its own listeners", async ({ page }) => {
  const [query, fragment] = [page.locator("#query"), page.locator("#fragment")];
  await open(page, "/examples/pages/address?page=4#first");
  await expect(fragment).toHaveText("The hash is #first.");

  const calls = recordCalls(page);
  await page.getByText("A plain link", { exact: true }).first().click();
  await expect(fragment).toHaveText("The hash is #plain.");
  await page.getByRole("link", { name: "A Next.js link" }).click();
  await expect(fragment).toHaveText("The hash is #router.");
  expect(calls).toHaveLength(2);
  expect(calls.join()).not.toContain("search");

  await page.click("#next");
  await expect(query).toHaveText("The query is ?page=5.");
  await expect(page).toHaveURL(/\?page=5#router$/);
  expect(calls).toHaveLength(3);
  await page.goBack();
  await expect(query).toHaveText("The query is ?page=4.");
  await page.goForward();
  await expect(query).toHaveText("The query is ?page=5.");
});

test("a catch-all page is rendered on the server for a deep link, with real redirects and 404s", async ({
  request,
}) => {
  expect(await (await request.get(`${ONE_PAGE}/squares`)).text()).toContain('<p id="square">3² = 9</p>');
  const old = await request.get(`${ONE_PAGE}/old`, { maxRedirects: 0 });
  expect([old.status(), old.headers().location]).toEqual([307, `${ONE_PAGE}/squares`]);
  expect((await request.get(`${ONE_PAGE}/nowhere`)).status()).toBe(404);
});

test("a catch-all page keeps its state as the path changes, and its callback may redirect or find nothing", async ({
  page,
}) => {
  const heading = page.getByRole("heading", { level: 2 });
  await open(page, ONE_PAGE);
  await page.fill("#name", "kept");
  await page.getByRole("link", { name: "An old link" }).click();
  await expect(page.locator("#square")).toHaveText("3² = 9");
  await expect(page).toHaveURL(`${ONE_PAGE}/squares`);
  await expect(page.locator("#name")).toHaveValue("kept");

  await page.goBack();
  await expect(heading).toHaveText("Start");
  await page.getByRole("link", { name: "A broken link" }).click();
  await expect(heading).toHaveText("This page could not be found.");
});

test("the stylesheet and script in public/assets are included, and its images served", async ({ page }) => {
  const script = page.waitForResponse(/\/assets\/example\.js\?v=/);
  await open(page, "/examples/pages/assets");
  await expect(page.locator(".asset-banner")).toHaveCSS("padding-top", "16px");
  await expect(page.getByAltText("Three bars")).not.toHaveJSProperty("naturalWidth", 0);
  await script;
  await expect(async () => {
    await page.locator("[data-asset-script]").click();
    expect(await page.locator("[data-asset-script]").innerText()).toContain("Answered");
  }).toPass();
});

test("with refresh, writing Location loads the page anew, and a session Store keeps and stamps its data", async ({
  page,
}) => {
  await open(page, "/fixtures/runtime/stamped");
  await expect(page.locator("#stamp")).toHaveText("null -1");
  await page.click("#write");
  await expect(page.locator("#stamp")).toHaveText("1 stamped");

  await page.evaluate(() => (window.sameDocument = true));
  await page.click("#go");
  await page.waitForURL(/\?loaded=1$/);
  expect(await page.evaluate(() => window.sameDocument)).toBeUndefined();
  await expect(page.locator("#stamp")).toHaveText("1 stamped");
});
