import { expect, expectAccessible, open, test } from "../support/test.ts";
import { box, button, cell, column, paste, press } from "./support.ts";

test("cells are edited from the keyboard, checked, computed and undone", async ({ page }) => {
  await open(page, "/examples/table/editing");
  const table = page.locator("#order");
  const editor = table.getByRole("textbox");
  await cell(table, 0, 0).click();
  await page.keyboard.type("Mint\n");
  await expect(cell(table, 1, 0)).toBeFocused();
  await press(page, "F2", "Alt+Enter", "!", "Tab", "Tab", "5", "ArrowRight");
  await page.keyboard.type("cheap\n");
  await expect(editor).toHaveValue("cheap");
  await expect(editor).toHaveAccessibleDescription('"cheap" is not a number. Price takes one such as 1234.5.');
  await expectAccessible(page, "main");
  await editor.fill("$1,000");
  await press(page, "Shift+Enter");
  await expect(column(table, 0)).toHaveText(["Mint", "Oat milk\n!", "Paper cups"]);
  await expect(cell(table, 1, 4)).toHaveText("$5,000.00");
  await expect(page.locator("#changes")).toHaveText("3 rows. Last changed: 2.");

  await press(page, "9", "Escape", "Shift+ArrowLeft", "Shift+ArrowDown");
  await expect(cell(table, 0, 3)).toHaveText("$4.50");
  await expect(table.getByRole("gridcell", { selected: true })).toHaveCount(4);
  await press(page, "Delete");
  await expect(column(table, 4)).toHaveText(["$0.00", "$0.00", "$30.00"]);
  await press(page, "Control+z");
  await expect(column(table, 4)).toHaveText(["$54.00", "$5,000.00", "$30.00"]);
  await press(page, "Control+z", "Control+z", "Control+y");
  await expect(cell(table, 1, 4)).toHaveText("$9.00");

  // Leaving a cell enters its text, and Escape lets Tab out of the table.
  await cell(table, 2, 2).dblclick();
  await page.keyboard.type("0");
  await page.getByRole("heading", { name: "Editing" }).click();
  await expect(cell(table, 2, 4)).toHaveText("$300.00");
  await cell(table, 0, 0).click();
  await press(page, "Escape", "Tab");
  await expect(button(page, "Add a row")).toBeFocused();
});

test("copy and paste speak a spreadsheet's format, and a paste may run past the last row", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "/examples/table/editing");
  const table = page.locator("#order");
  await cell(table, 2, 0).click();
  await page.evaluate(() =>
    navigator.clipboard.writeText('"Big\n""XL"" cups"\t2025/4/1\t1,000\t$0.10\r\nLids\t\t2\t3\r\n'),
  );
  await press(page, "Control+v");
  await expect(column(table, 4)).toHaveText(["$54.00", "$54.00", "$100.00", "$6.00"]);
  await expect(table.getByRole("gridcell", { selected: true })).toHaveCount(8);

  await cell(table, 1, 0).hover();
  await page.mouse.down();
  await cell(table, 2, 3).hover();
  await page.mouse.up();
  await press(page, "Control+c");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    'Oat milk\t2025-03-05\t30\t1.8\n"Big\n""XL"" cups"\t2025-04-01\t1000\t0.1',
  );
  await cell(table, 3, 0).click();
  await press(page, "Control+x", "Control+ArrowUp", "Control+v");
  await expect(column(table, 0)).toHaveText(["Lids", "Oat milk", /^Big/, ""]);

  await open(page, "/fixtures/table/state");
  await box(page.locator("#empty")).click();
  await paste(page, "a\t1\nb\t2\n");
  await expect(column(page.locator("#empty"), 1)).toHaveText(["1", "2"]);
});

test("rows and columns are added, cleared, hidden and deleted", async ({ page }) => {
  await open(page, "/examples/table/editing");
  const table = page.locator("#order");
  const headers = table.locator("th[data-column]");
  await button(page, "Add a row").click();
  await button(page, "Add a column").click();
  await cell(table, 3, 5).click();
  await page.keyboard.type("rush\n");
  await expect(page.locator("#changes")).toHaveText("4 rows. Last changed: 4.");
  await button(table, "Delete row 4").click();
  await expect(page.locator("#changes")).toContainText("3 rows");
  await press(page, "Control+z");
  await expect(cell(table, 3, 5)).toHaveText("rush");

  await button(table, "Clear Due").click();
  await expect(column(table, 1)).toHaveText(["", "", "", ""]);
  await press(page, "Control+z");
  await button(table, "Hide Due").click();
  await button(table, "Delete Note 1").click();
  await expect(headers).toHaveText(["Item", "Quantity", "Price", "Total"]);
  await button(table, "Columns").click();
  await table.getByRole("checkbox", { name: "Due" }).check();
  await expect(cell(table, 0, 1)).toHaveText("2025-03-03");
  const [download] = await Promise.all([page.waitForEvent("download"), button(table, "Export").click()]);
  expect(download.suggestedFilename()).toBe("Data.xlsx");
});

test("dropdown cells offer the options of their column, their condition or their row", async ({ page }) => {
  await open(page, "/examples/table/dropdowns");
  const [table, summary, options] = [page.locator("#trip"), page.locator("#summary"), page.getByRole("option")];
  await cell(table, 0, 0).click();
  await expect(options).toHaveText(["Canada", "Japan", "Portugal"]);
  await expectAccessible(page, "main");
  await options.getByText("Japan").click();
  await expect(summary).toHaveText("Somewhere (JP) → Porto (PT) → Somewhere (JP)");

  await press(page, "ArrowRight", "Enter");
  await expect(options).toHaveText(["Kyoto", "Osaka", "Tokyo"]);
  await press(page, "Escape");
  await page.keyboard.type("tok");
  await press(page, "Tab");
  await expect(summary).toContainText("Tokyo (JP)");
  await press(page, "ArrowDown", "Space");
  await expect(options).toHaveText(["Plane", "Ship", "(empty)"]);
  await press(page, "ArrowDown", "Enter");
  await expect(cell(table, 1, 2)).toHaveText("Ship");
  await expect(cell(table, 1, 2)).toBeFocused();

  await press(page, "Delete", "Home", "Delete");
  await expect(table.getByRole("status")).toHaveText("Country cannot be empty.");
  await expect(table.locator('tr[data-row="1"] td')).toHaveText(["Portugal", "Porto", ""]);
});
