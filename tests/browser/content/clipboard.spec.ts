import type { Page } from "@playwright/test";
import { holdCalls } from "../support/hold-calls.ts";
import { expect, open, test } from "../support/test.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });
// The tests of one browser share its clipboard.
test.describe.configure({ mode: "default" });

const PATH = "/fixtures/content/clipboard";
const expectCopied = (page: Page, text: string) =>
  expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(text);
const copiedHtml = (page: Page) =>
  page.evaluate(async () => (await (await navigator.clipboard.read())[0]!.getType("text/html")).text());

/** The button's answer would pass before a busy machine had looked at it. */
async function stopTheAnswer(page: Page) {
  await page.evaluate(() => {
    const real = window.setTimeout;
    Object.assign(window, { setTimeout: (run: () => void, delay = 0) => (delay > 1000 ? 0 : real(run, delay)) });
  });
}

test("it copies a field's value, an element's text or its own content", async ({ page }) => {
  await open(page, PATH);
  await stopTheAnswer(page);
  await page.getByLabel("Field").fill("two\nlines");
  await page.locator("#of-field").click();
  await expectCopied(page, "two\nlines");
  await page.getByRole("button", { name: "Take" }).press("Enter");
  await expect(page.locator("#of-text")).toHaveText("Got it");
  await expectCopied(page, "Some bold text");
  await page.locator("#rich").press("Space");
  await expectCopied(page, "plain");
  expect(await copiedHtml(page)).toContain("<b>rich</b>");
});

test("it waits for the callback that supplies the text, and copies nothing after a failure", async ({ page }) => {
  await open(page, PATH);
  await stopTheAnswer(page);
  const release = await holdCalls(page);
  await page.locator("#late").click();
  await expect(page.locator("#late")).toHaveAttribute("aria-busy", "true");
  release();
  await expectCopied(page, "fresh 1");
  await page.getByRole("button", { name: "Remote" }).click();
  await expectCopied(page, "remote 1");

  for (const id of ["#lost", "#broken"]) {
    await page.locator(id).click();
    await expect(page.locator(id)).toHaveAttribute("data-state", "failed");
  }
  await expectCopied(page, "remote 1");
});

test("it copies on a page that is not served over HTTPS", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "isSecureContext", { value: false }));
  await open(page, PATH);
  await page.locator("#of-text").click();
  await expectCopied(page, "Some bold text");
  await page.locator("#rich").click();
  await expectCopied(page, "plain");
  expect(await copiedHtml(page)).toContain("<b>rich</b>");
});
