import { readFile } from "node:fs/promises";
import { expect, expectAccessible, open, recordCalls, test } from "../support/test.ts";
import { button, cell, column, filter, press } from "./support.ts";

test("sorting, filtering, selecting and paging in the browser drive a graph, one request each", async ({ page }) => {
  const calls = recordCalls(page);
  await open(page, "/examples/table/interactive");
  const [table, summary] = [page.locator("#countries"), page.locator("#summary")];
  const bars = page.locator("#chart .bars .point");
  await expect(bars).toHaveCount(62);
  expect(calls).toEqual([]);

  await table.getByLabel("Select row 2", { exact: true }).check();
  await expect(summary).toHaveText("62 countries, 8 on this page. Selected: Argentina.");
  expect(calls).toHaveLength(1);
  await button(table, "Delete row 1").click();
  await expect(summary).toHaveText("61 countries, 8 on this page. Selected: Argentina.");
  await expect(table.getByLabel("Select row 1", { exact: true })).toBeChecked();

  await button(table, "Last page").click();
  await expect(summary).toContainText("5 on this page");
  await button(table, "People").click();
  await button(table, "People").click();
  await expect(table.locator("[aria-sort=descending]")).toHaveText("People");
  await expect(cell(table, 0, 0)).toHaveText("China");

  await filter(table, "Region", "americas");
  await filter(table, "People", "> 3e7 and < 1e8");
  await expect(column(table, 0)).toHaveText(["Colombia", "Argentina", "Canada"]);
  await expect(bars).toHaveCount(3);
  await expect(table.locator("tr[data-selected]")).toContainText("Argentina");

  const invalid = await filter(table, "Lifespan", "old");
  await expect(invalid).toHaveAttribute("aria-invalid", "true");
  await expect(table.getByRole("status")).toContainText('"old" is not a number');
  await table.getByLabel("Select column People").check();
  await expect(page.locator("#chart .ytitle")).toHaveText("Population");
  await button(table, "Aa: match case in Region").click();
  await expect(table).toContainText("No rows match the filter.");

  // A filter on a hidden column is still shown.
  await button(table, "Hide Region").click();
  await expect(table.locator("code")).toHaveText("{region} contains americas");
  await button(table, "Clear filters").click();
  await expect(bars).toHaveCount(61);
});

test("the server filters, sorts and pages, and selection and links outlast a page", async ({ page }) => {
  await open(page, "/examples/table/server-side");
  const table = page.locator("#flights");
  await expect(page.locator("#summary")).toHaveText("200,000 flights match.");
  await table.getByLabel("Select row 2", { exact: true }).check();
  await button(table, "Next page").click();
  await expect(cell(table, 0, 0)).toHaveText("13");
  await expect(table.locator("tr[data-selected]")).toHaveCount(0);
  await table.getByLabel("Select row 13").check();
  await expect(page.locator("#selection")).toHaveText("Selected on all pages: 2, 13.");
  await button(table, "First page").click();
  await expect(table.locator('tr[data-selected] [data-column="0"]')).toHaveText("2");

  await filter(table, "Delay (minutes)", "> 1000");
  await button(table, "Delay (minutes)").click();
  await expect(page.locator("#summary")).toHaveText(/^\d flights match.$/);
  const delays = ["+1,260", "+1,327", "+1,403", "+1,444"];
  await expect(column(table, 3)).toHaveText(delays);
  await expect(page).toHaveURL(/sort_by/);
  await open(page, page.url());
  await expect(column(table, 3)).toHaveText(delays);
  await expect(table.getByLabel("Filter Delay (minutes)")).toHaveValue("> 1000");
});

test("state stays valid when a callback replaces rows and columns, and export keeps text as text", async ({ page }) => {
  const calls = recordCalls(page);
  await open(page, "/fixtures/table/state");
  const [table, report] = [page.locator("#table"), page.locator("#report")];
  await expect(report).toHaveText("ids abc, rows , sorts 0, query none");
  // Only the table that keeps its state in the browser has had to ask.
  await expect(page.locator("#kept-report")).toHaveText("abc");
  expect(calls).toHaveLength(1);
  await expect(cell(table, 1, 0)).toHaveText("<b>007</b>");

  await table.getByLabel("Select row 3").check();
  await button(table, "Number").click();
  await filter(table, "Number", ">= 2");
  await expect(report).toHaveText("ids ca, rows 2, sorts 1, query {人 口} >= 2");
  const [download] = await Promise.all([page.waitForEvent("download"), button(table, "Export").click()]);
  expect(await readFile(await download.path(), "utf8")).toBe('\uFEFFx.y,人 口\r\n"two\nlines",2\r\n\'=1+1,3\r\n');

  await cell(table, 0, 0).click();
  await button(page, "Replace").click();
  await expect(report).toHaveText("ids cb, rows 0, sorts 0, query none");
  await expect(table.locator("[data-state=active]")).toHaveText("two\nlines");

  const invalid = page.locator("#invalid");
  await expect(invalid.getByRole("status")).toHaveText("The filter is not valid at character 8. Expected a value.");
  await expect(column(invalid, 1)).toHaveCount(3);
  await button(page.locator("#nameless"), "人 口").click();
  await expect(column(page.locator("#nameless"), 0)).toHaveText(["b", "c", "a"]);
  await expectAccessible(page, "#table, #invalid, #empty");
});

test("persistence brings back the sort, the selection and a column's new name", async ({ page }) => {
  await open(page, "/fixtures/table/state");
  const table = page.locator("#kept");
  await button(table, "Number").click();
  // Arrow keys reach the checkbox before a row.
  await cell(table, 0, 0).click();
  await press(page, "ArrowLeft", "ArrowDown", "Space");
  await button(table, "Rename Dotted").click();
  await page.keyboard.type("Mine\n");
  await expect(button(table, "Rename Mine")).toBeFocused();
  await expect(page.locator("#kept-report")).toHaveText("bca c");

  const calls = recordCalls(page);
  await open(page, "/fixtures/table/state");
  await expect(page.locator("#kept-report")).toHaveText("bca c");
  await expect(button(table, "Mine")).toBeVisible();
  expect(calls).toHaveLength(1);
});
