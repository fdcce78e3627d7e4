import { expect, open, test } from "../support/test.ts";
import { box, cell, column, press, rect } from "./support.ts";

test("text wraps or is cut as asked, and fixed cells stay in line with the body", async ({ page }) => {
  await open(page, "/examples/table/sizing");
  const [wrapping, ellipsis, narrow, fixed] = ["wrapping", "ellipsis", "narrow", "fixed"].map((id) =>
    page.locator(`#${id}`),
  );
  expect((await rect(cell(wrapping, 0, 1))).height).toBeGreaterThan((await rect(cell(ellipsis, 0, 1))).height);
  expect(await cell(ellipsis, 0, 1).evaluate((td) => td.scrollWidth > td.clientWidth)).toBe(true);
  expect((await rect(cell(ellipsis, 0, 0))).width / (await rect(ellipsis)).width).toBeCloseTo(0.3, 1);
  expect((await rect(narrow)).width).toBeLessThan(150);

  await fixed.scrollIntoViewIfNeeded();
  const corner = await rect(cell(fixed, 0, 0));
  await box(fixed).evaluate((element) => element.scrollTo(333, 777));
  await expect.poll(() => rect(cell(fixed, 0, 0))).toEqual(corner);
  const [header, body, first] = await Promise.all(
    [fixed.locator('th[data-column="3"]'), cell(fixed, 26, 3), cell(fixed, 26, 0)].map(rect),
  );
  expect([header.left, header.right, header.bottom]).toEqual([body.left, body.right, corner.top]);
  expect([first.left, first.top, first.bottom]).toEqual([corner.left, body.top, body.bottom]);

  // The keyboard never leaves the active cell under a fixed one.
  await cell(fixed, 26, 3).click();
  await press(page, "PageUp", "ArrowLeft", "ArrowLeft");
  const [active, fixedCorner] = await Promise.all([cell(fixed, 16, 1), cell(fixed, 0, 0)].map(rect));
  expect([active.left, active.top]).toEqual([fixedCorner.right, fixedCorner.bottom]);
});

test("styles, merged headers, formats, Markdown and tooltips show", async ({ page }) => {
  await open(page, "/examples/table/styling");
  const [table, list, formats] = ["conditions", "list", "formats"].map((id) => page.locator(`#${id}`));
  await expect(table.locator('th[colspan="2"]')).toHaveText(["Population", "Life expectancy"]);
  await expect(table.getByRole("columnheader", { name: "Growth" })).toHaveCSS("font-weight", "400");
  await expect(cell(table, 4, 4)).toHaveCSS("font-weight", "600");
  await expect(cell(table, 5, 4)).toHaveCSS("font-weight", "400");
  await expect(cell(table, 1, 0)).toHaveCSS("background-color", "rgb(244, 245, 247)");
  await expect(cell(page.locator("#dark"), 0, 0)).toHaveCSS("background-color", "rgb(24, 28, 35)");
  await expect(cell(list, 0, 0)).toHaveCSS("border-right-width", "0px");
  await cell(list, 0, 0).hover();
  await expect(cell(list, 0, 1)).toHaveCSS("background-color", "rgb(236, 238, 242)");
  await cell(table, 0, 0).hover();
  await expect(cell(table, 0, 0)).toHaveCSS("background-color", "rgb(255, 255, 255)");

  await expect(column(formats, 3)).toHaveText(["$1,234.50", "n/a"]);
  await expect(cell(formats, 0, 4)).toHaveText("1.234,50 €");
  await expect(formats.locator("strong")).toHaveText("Money");
  await expect(formats.getByRole("link")).toHaveAttribute("target", "_blank");

  const tooltip = page.getByRole("tooltip");
  await cell(table, 5, 3).hover();
  await expect(cell(table, 5, 3)).toHaveAccessibleDescription("Under 50 years");
  await press(page, "Escape");
  await expect(tooltip).toBeHidden();

  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await table.getByRole("columnheader", { name: "Growth" }).hover();
  // The delay starts when React has rendered, so the clock goes on in steps.
  const afterStep = async () => (await page.clock.runFor(200), tooltip.allTextContents());
  expect(await afterStep()).toEqual([]);
  await expect.poll(afterStep).toEqual(["From 1955 to 2005"]);
  await page.clock.runFor(2000);
  await expect(tooltip).toBeHidden();
});
