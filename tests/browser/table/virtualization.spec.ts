import { expect, open, recordCalls, test } from "../support/test.ts";
import { box, button, cell, column, filter, press, rect } from "./support.ts";

test("100,000 rows are scrolled, sorted and filtered with few in the DOM and none sent to the server", async ({
  page,
}) => {
  const calls = recordCalls(page);
  await open(page, "/examples/table/virtualization");
  const table = page.locator("#flights");
  await expect(table.getByRole("grid")).toHaveAttribute("aria-rowcount", "100002");
  await cell(table, 0, 0).click();
  await box(table).evaluate((element) => element.scrollTo(0, 50_000 * 33));
  await expect(cell(table, 50_003, 0)).toBeInViewport();
  expect(await table.locator("tr").count()).toBeLessThan(40);

  // The focus has outlasted the scroll.
  await press(page, "Control+End");
  await expect(cell(table, 99_999, 3)).toBeInViewport({ ratio: 0.9 });
  await expect(page.locator("#summary")).toHaveText("Flight 100000, column delay.");

  await button(table, "Distance (miles)").click();
  await expect(cell(table, 0, 2)).toBeInViewport();
  await filter(table, "Flight", "is prime and < 8");
  await expect(column(table, 0)).toHaveCount(4);
  await expect(page.locator("#summary")).toHaveText("Click a cell.");
  expect(Math.max(...calls.map((body) => body.length))).toBeLessThan(2000);
});

test("virtual rows may differ in height, and columns keep their width", async ({ page }) => {
  await open(page, "/fixtures/table/state");
  const table = page.locator("#tall");
  await cell(table, 1, 0).click();
  const { width } = await rect(cell(table, 0, 1));
  await press(page, "Control+ArrowDown");
  await expect(cell(table, 2999, 0)).toBeInViewport({ ratio: 0.9 });
  await press(page, ...Array<string>(3).fill("PageUp"));
  await expect(cell(table, 2969, 0)).toBeFocused();
  await expect
    .poll(async () => (await rect(cell(table, 2969, 0))).top - (await rect(cell(table, 0, 0))).bottom)
    .toBe(0);
  expect((await rect(cell(table, 0, 1))).width).toBe(width);
});
