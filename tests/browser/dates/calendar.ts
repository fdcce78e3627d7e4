import type { Page } from "@playwright/test";

export const PICKERS = "/fixtures/dates/pickers";

export const dayButton = (page: Page, day: string) => page.locator(`[data-day="${day}"]:not([data-outside]) button`);

export function fieldsOf(page: Page, id: string) {
  const inputs = page.locator(`#${id} input`);
  return { start: inputs.first(), end: inputs.last(), seen: page.locator(`#${id}-seen`) };
}
