import type { Page } from "@playwright/test";
import { expect, open, test } from "../support/test.ts";

const PATH = "/fixtures/content/theme";
const [LIGHT, DARK] = ["rgb(255, 255, 255)", "rgb(17, 20, 25)"];
const choice = (page: Page, name: string) => page.locator("#theme").getByRole("radio", { name });
const expectBackground = (page: Page, color: string) =>
  expect(page.locator("html")).toHaveCSS("background-color", color);

test("mouse, keyboard, a callback and the system all set the theme, and callbacks read it", async ({ page }) => {
  await open(page, PATH);
  const report = page.locator("#report");
  await expect(report).toHaveText("system is light");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(report).toHaveText("system is dark");

  await choice(page, "Light").click();
  await expect(report).toHaveText("light is light");
  await expectBackground(page, LIGHT);
  await page.keyboard.press("ArrowLeft");
  await expect(report).toHaveText("system is dark");
  await expectBackground(page, DARK);

  await page.getByRole("button", { name: "Lights out" }).click();
  await expect(report).toHaveText("dark is dark");
  await expect(page.getByRole("radio", { name: "Night" })).toBeChecked();
});

test("the choice reaches other tabs, and a reload shows it before any script file has run", async ({
  page,
  context,
}) => {
  await open(page, PATH);
  const other = await context.newPage();
  await open(other, PATH);
  await choice(other, "Dark").click();
  await expect(page.locator("#report")).toHaveText("dark is dark");

  await other.route("**/*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  await other.reload();
  await expectBackground(other, DARK);

  await open(page, PATH);
  await expect(page.locator("#report")).toHaveText("dark is dark");
  await expect(choice(page, "Dark")).toBeChecked();
});

test("an entry in an unknown format is passed over, and full storage does not stop a choice", async ({ page }) => {
  await page.addInitScript(() => {
    localStorage.setItem("tsdash-theme", JSON.stringify({ version: 2, value: "dark" }));
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await open(page, PATH);
  await expect(page.locator("#report")).toHaveText("system is light");
  await choice(page, "Dark").click();
  await expect(page.locator("#report")).toHaveText("dark is dark");
  await expectBackground(page, DARK);
});

test("the switch in the gallery's header restyles a figure too", async ({ page }) => {
  await open(page, "/examples/content/theme");
  const line = page.locator("#waves .scatterlayer .js-line").first();
  await expect(line).toHaveCSS("stroke", "rgb(58, 107, 224)");
  await page.getByRole("banner").getByRole("radio", { name: "Dark" }).click();
  await expect(line).toHaveCSS("stroke", "rgb(125, 162, 255)");
  await expect(page.locator("#report")).toHaveText("The choice is dark, and the page is dark.");
});
