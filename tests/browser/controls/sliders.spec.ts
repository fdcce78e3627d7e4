import type { Page } from "@playwright/test";
import { expect, open, recordCalls, test } from "../support/test.ts";
import { expectSent } from "./support.ts";

const PATH = "/fixtures/controls/sliders";

/** Moves the pointer to a point on a track, from 0 at the left or the top to 1. */
async function pointAt(page: Page, id: string, fraction: number) {
  const box = await page.locator(`#${id} .dash-slider-rail`).boundingBox();
  if (!box) throw new Error(`#${id} is not drawn.`);
  const [across, down] = box.width > box.height ? [fraction, 0.5] : [0.5, fraction];
  await page.mouse.move(box.x + box.width * across, box.y + box.height * down, { steps: 4 });
}

async function drag(page: Page, id: string, from: number, to: number) {
  await pointAt(page, id, from);
  await page.mouse.down();
  await pointAt(page, id, to);
  await page.mouse.up();
}

test("a Slider starts at its lowest value, and takes keys and typed numbers without float noise", async ({ page }) => {
  const calls = recordCalls(page);
  await open(page, PATH);
  await expectSent(page, "marked", 2);
  await page.getByText("Share").click();
  const handle = page.getByRole("slider", { name: "Share" });
  await expect(handle).toBeFocused();
  expect(calls).toEqual([]);
  for (let step = 0; step < 3; step++) await handle.press("ArrowRight");
  await expectSent(page, "tenths", 0.3);
  await expect(page.getByText("30 %")).toBeVisible();
  await handle.press("End");
  await expectSent(page, "tenths", 1);

  const field = page.locator("#tenths input");
  await field.fill("0.68");
  await field.press("Enter");
  await expectSent(page, "tenths", 0.7);
  await field.fill("-4");
  await field.blur();
  await expectSent(page, "tenths", 0);
  await expect(field).toHaveValue("0");

  await page.click("#reset");
  await expect(handle).toHaveAttribute("aria-valuenow", "0.9");
  await expectSent(page, "dragged", 0.9);

  await page.locator("#marked [role=slider]").press("ArrowRight");
  await expectSent(page, "marked", 2.5);
  await drag(page, "marked", 0.5, 0.6);
  await expectSent(page, "marked", 7.65);
  await page.getByText("ten", { exact: true }).click();
  await expectSent(page, "marked", 10);
});

test("a drag sends the value at its end, or all along, on any kind of track", async ({ page }) => {
  await open(page, PATH);
  await pointAt(page, "tenths", 0);
  await page.mouse.down();
  await pointAt(page, "tenths", 0.6);
  await expectSent(page, "dragged", 0.6);
  await expectSent(page, "tenths", 0);
  await page.mouse.up();
  await expectSent(page, "tenths", 0.6);

  await pointAt(page, "live", 1);
  await page.mouse.down();
  await pointAt(page, "live", 0.3);
  await expectSent(page, "live", 7);
  await page.mouse.up();
  await page.keyboard.press("ArrowLeft");
  await expectSent(page, "live", 8);

  await drag(page, "upright", 1, 0.2);
  await page.keyboard.press("ArrowUp");
  await expectSent(page, "upright", 9);

  await drag(page, "locked", 0.05, 0.5);
  await expect(page.locator("#locked [role=slider]")).toHaveAttribute("aria-valuenow", "5");
});

test("a RangeSlider's handles cross, stop or push", async ({ page }) => {
  await open(page, PATH);
  await drag(page, "crossing", 0.2, 0.7);
  await expectSent(page, "crossing", [4, 7]);
  await page.keyboard.press("ArrowRight");
  await expectSent(page, "crossing", [4, 8]);
  await page.locator("#crossing").getByLabel("Exact minimum").fill("1");
  await page.keyboard.press("Enter");
  await expectSent(page, "crossing", [1, 8]);

  await drag(page, "walled", 0.2, 0.7);
  await expectSent(page, "walled", [4, 4]);
  await drag(page, "walled", 0.4, 0.1);
  await expectSent(page, "walled", [1, 4]);

  await expectSent(page, "pushing", [0, 5, 10]);
  await drag(page, "pushing", 0, 1);
  await expectSent(page, "pushing", [6, 8, 10]);
  await page.locator("#pushing [role=slider]").last().press("Home");
  await expectSent(page, "pushing", [0, 2, 4]);
});
