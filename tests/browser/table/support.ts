import type { Locator, Page } from "@playwright/test";

export const cell = (table: Locator, row: number, column: number) =>
  table.locator(`tr[data-row="${row}"] > [data-column="${column}"]`);
export const column = (table: Locator, at: number) => table.locator(`tr[data-row] > [data-column="${at}"]`);
export const button = (within: Locator | Page, name: string) => within.getByRole("button", { name, exact: true });
export const box = (table: Locator) => table.locator(".dash-table-box");

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

export async function filter(table: Locator, name: string, text: string) {
  const field = table.getByLabel(`Filter ${name}`, { exact: true });
  await field.fill(text);
  await field.press("Enter");
  return field;
}

/** Pastes with a real event, and leaves the system's clipboard, which parallel tests share, to the one test that copies. */
export async function paste(page: Page, text: string) {
  await page.evaluate((content) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", content);
    document.activeElement?.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

export async function rect(locator: Locator) {
  const { x, y, width, height } = (await locator.boundingBox())!;
  return {
    left: Math.round(x),
    top: Math.round(y),
    right: Math.round(x + width),
    bottom: Math.round(y + height),
    width: Math.round(width),
    height: Math.round(height),
  };
}
