import type { Page } from "@playwright/test";
import { holdCalls } from "../support/hold-calls.ts";
import { expect, open, test } from "../support/test.ts";

const LONG = 600_000;
const spinner = (page: Page, id: string) => page.locator(`#${id} > [role=status]`);

test("a spinner covers the children while a descendant loads, and they keep their state", async ({ page }) => {
  await open(page, "/fixtures/content/loading");
  await expect(page.getByRole("status")).toHaveCount(1);
  await expect(spinner(page, "always")).toBeVisible();
  await page.getByLabel("Note").fill("kept");

  const release = await holdCalls(page);
  await page.getByRole("button", { name: "Go" }).click();
  for (const id of ["outer", "itself", "target"]) await expect(spinner(page, id)).toBeVisible();
  await expect(spinner(page, "inner")).toBeAttached();
  await expect(page.getByLabel("Note")).toBeHidden();
  for (const id of ["typing", "other-target", "never"]) await expect(spinner(page, id)).toHaveCount(0);
  await expect(spinner(page, "custom")).toHaveText("Wait");
  await expect(page.locator("#custom p")).toBeVisible();
  await expect(page.locator(".no-id .mine")).toHaveText('result["debug"].children');
  await expect(page.locator(".no-id .mine")).toHaveCSS("color", "rgb(1, 2, 3)");

  release();
  await expect(page.locator("#inner")).toHaveText("Run 1");
  await expect(page.getByRole("status")).toHaveCount(1);
  await expect(page.getByLabel("Note")).toHaveValue("kept");
  await expect(page.locator("#custom > div")).toHaveCSS("opacity", "1");
});

test("a field under a spinner keeps the focus, and a fullscreen spinner covers the window", async ({ page }) => {
  await open(page, "/fixtures/content/loading");
  let release = await holdCalls(page);
  await page.getByLabel("Draft").press("a");
  await expect(spinner(page, "typing")).toBeVisible();
  await expect(page.locator("#echo")).toBeHidden();
  await page.keyboard.type("bc");
  release();
  await expect(page.locator("#echo")).toHaveText("abc");

  release = await holdCalls(page);
  await page.getByRole("button", { name: "Cover" }).press("Enter");
  await expect.poll(() => spinner(page, "full").boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  release();
  await expect(page.getByText("Cover 1")).toBeVisible();
});

test("the spinner comes after delay_show and goes after delay_hide", async ({ page }) => {
  await page.clock.install();
  await open(page, "/fixtures/content/loading");
  const release = await holdCalls(page);
  await page.getByRole("button", { name: "Go" }).click();
  await expect(spinner(page, "outer")).toBeVisible();
  await expect(spinner(page, "delayed")).toHaveCount(0);
  await page.clock.fastForward(LONG);
  await expect(spinner(page, "delayed")).toBeVisible();

  release();
  await expect(spinner(page, "outer")).toHaveCount(0);
  await expect(spinner(page, "delayed")).toBeVisible();
  await page.clock.fastForward(LONG);
  await expect(page.locator("#delayed p")).toBeVisible();
});

test("show_initially skips the delay for a first load, and covers nothing that is ready", async ({ page }) => {
  await open(page, "/fixtures/content/first-load");
  await expect(spinner(page, "eager")).toBeVisible();
  await expect(page.getByRole("status")).toHaveCount(1);
  await expect(page.getByText("Ready")).toBeVisible();
});
