import type { Page } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { readTable } from "../../../entries/data.ts";
import { expect, open, test } from "../support/test.ts";

async function saved(page: Page, act: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

test("the example saves text, rows and bytes, by mouse and by keyboard", async ({ page }) => {
  await open(page, "/examples/files/download");
  await page.getByLabel("Note").fill("Grüße");
  await page.keyboard.press("Tab");
  for (const key of ["Enter", "Space"])
    expect(await saved(page, () => page.keyboard.press(key))).toEqual({
      name: "note.txt",
      bytes: Buffer.from("Grüße"),
    });

  const csv = await saved(page, () => page.locator("#save-rows").click());
  await page.getByRole("radio", { name: "xlsx" }).check();
  const xlsx = await saved(page, () => page.locator("#save-rows").click());
  expect([csv.name, xlsx.name]).toEqual(["frost.csv", "frost.xlsx"]);
  const table = await readTable(xlsx.bytes);
  expect(table.rows[0]).toMatchObject({ date: "2012-01-11", temp_min: -1.1, weather: "sun" });
  expect(await readTable(csv.bytes)).toEqual(table);

  const { bytes } = await saved(page, () => page.locator("#save-bytes").click());
  expect(bytes.equals(await readFile("node_modules/vega-datasets/data/seattle-weather.csv"))).toBe(true);
});

test("each form of data arrives under its name, and bad data says what is wrong", async ({ page }) => {
  await saved(page, () => open(page, "/fixtures/files/download"));
  const binary = [0, 255, 128];
  for (const [form, name, content] of [
    ["name", "Größe 100% #1 & 日本語.txt", "é€"],
    ["bare", "Makefile", "all:"],
    ["base64", "a.bin", binary],
    ["blob", "b.bin", binary],
    ["file", "c.bin", binary],
    ["records", "r.csv", "\uFEFFa,constructor\r\n'=1+1,\r\n-2,x\r\n"],
    ["columns", "c.csv", "\uFEFFTop,\r\nB,a\r\n2,1\r\n"],
    ["lists", "l.csv", "\uFEFF1,x\r\n"],
  ] as const)
    expect(await saved(page, () => button(page, form).click())).toEqual({
      name,
      bytes: Buffer.from(content as string),
    });

  await button(page, "broken").click();
  await expect(page.locator("#file")).toContainText("Its content is not base64");
});

test("the same data twice is saved twice, and mounting again saves nothing", async ({ page }) => {
  const names: string[] = [];
  page.on("download", (download) => names.push(download.suggestedFilename()));
  await saved(page, () => open(page, "/fixtures/files/download"));
  await saved(page, () => button(page, "again").click());
  await saved(page, () => button(page, "again").click());
  await button(page, "Remount").click();
  await saved(page, () => button(page, "bare").click());
  expect(names).toEqual(["layout.txt", "same.txt", "same.txt", "Makefile"]);
});
