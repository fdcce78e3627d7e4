import type { Locator, Page } from "@playwright/test";
import { expect, expectAccessible, open, recordCalls, ready, test } from "../support/test.ts";

const PATH = "/fixtures/content/tabs";
const tab = (page: Page, name: string) => page.getByRole("tab", { name });
const box = async (locator: Locator) => (await locator.boundingBox())!;

test("tabs are chosen by mouse and keyboard, and named by their position", async ({ page }) => {
  const calls = recordCalls(page);
  await open(page, PATH);
  await expect(page.locator("#chosen")).toHaveText("tab-1");
  expect(calls).toEqual([]);
  await tab(page, "Spam").click();
  await expect(page.locator("#chosen")).toHaveText("tab-5");
  await expect(page.getByRole("tabpanel", { name: "Spam" })).toHaveText("Spam");
  expect((await box(tab(page, "Spam"))).width).toBe(90);

  for (const [key, value] of Object.entries({ Home: 1, ArrowRight: 3, End: 5, ArrowLeft: 4 })) {
    await page.keyboard.press(key);
    await expect(page.locator("#chosen")).toHaveText(`tab-${value}`);
  }
  await page.keyboard.press("Tab");
  await expect(page.getByRole("tabpanel", { name: "Sent" })).toBeFocused();
  await expect(tab(page, "Locked")).toBeDisabled();
  await expect(page.locator(".locked")).toHaveCSS("font-style", "italic");
  await expectAccessible(page);
});

test("what an unselected tab holds is written by callbacks and keeps its state", async ({ page }) => {
  await open(page, PATH);
  await page.getByLabel("Note").fill("kept");
  await page.getByLabel("Cell").fill("42");
  await tab(page, "Inner two").click();
  await tab(page, "Archive").click();
  await expect(page.getByLabel("Note")).toBeHidden();

  await page.getByRole("button", { name: "More" }).click();
  await tab(page, "Inbox (1)").click();
  await expect(page.getByLabel("Note")).toHaveValue("kept");
  await expect(page.getByText("Second inside")).toBeVisible();
  await tab(page, "Sent").click();
  await expect(page.getByText("1 sent")).toBeVisible();

  await expect(page.getByText("Made at 1")).toBeVisible();
  await tab(page, "Spare").click();
  await expect(page.getByText("Spare part")).toBeVisible();

  await tab(page, "Sheet 1").click();
  await expect(page.locator("#grown-value")).toHaveText("tab-2");
  await page.keyboard.press("ArrowUp");
  await expect(page.locator("#grown-value")).toHaveText("tab-1");
  await expect(page.getByLabel("Cell")).toHaveValue("42");
});

test("the selected tab is remembered, and a link to no tab falls back to the first", async ({ page }) => {
  await open(page, `${PATH}?linked=equator`);
  await expect(page.locator("#linked-value")).toHaveText("north pole");
  await tab(page, "Night").click();
  await tab(page, "South").click();
  await expect(page).toHaveURL(/linked=south/);
  await page.reload();
  await ready(page);
  await expect(page.getByText("Penguins")).toBeVisible();
  await expect(tab(page, "Night")).toHaveAttribute("aria-selected", "true");
  await page.goBack();
  await expect(page.getByText("Bears")).toBeVisible();
});

test("the server's HTML shows the selected tab, laid out for the window's width", async ({ page }) => {
  await page.route("**/*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  await page.goto(`${PATH}?linked=south+pole`);
  await expect(page.getByRole("tab", { selected: true })).toHaveText([
    "Inbox (0)",
    "Inner one",
    "Sheet 0",
    "Made",
    "South",
    "Day",
  ]);
  await expect(page.getByText("Penguins")).toBeVisible();
  await expect(page.getByText("Bears")).toBeHidden();

  const rise = async () => (await box(tab(page, "South"))).y - (await box(tab(page, "North"))).y;
  await page.setViewportSize({ width: 800, height: 600 });
  expect(await rise()).toBe(0);
  await page.setViewportSize({ width: 799, height: 600 });
  expect(await rise()).toBeGreaterThan(0);
  const sheet = await box(tab(page, "Sheet 0"));
  expect((await box(page.getByLabel("Cell"))).x).toBeGreaterThan(sheet.x + sheet.width);
});

test.describe("misplaced", () => {
  test.use({ allowErrors: /must be dcc\.Tab/ });

  test("a child that is no Tab, and a Tab outside Tabs, say what to do", async ({ page }) => {
    await open(page, "/fixtures/content/tabs-misuse");
    await expect(page.locator("#mixed")).toContainText("one is a <p>. Move that into a Tab.");
    await expect(page.locator("#stray")).toContainText("Put it directly inside one.");
    await expect(page.getByText("The rest of the page")).toBeVisible();
  });
});

test("a Graph keeps its height and zoom, and takes the new width when its tab is shown again", async ({ page }) => {
  await open(page, "/examples/content/tabs");
  const size = async (id: string) => {
    const plot = await page.locator(`#${id} .main-svg`).first().boundingBox();
    return plot && [Math.floor(Math.abs(plot.width - (await box(page.locator("#measure"))).width)), plot.height];
  };
  await expect.poll(() => size("beak")).toEqual([0, 280]);
  const { x, y } = await box(page.locator("#beak .nsewdrag"));
  const range = () => page.locator("#beak .js-plotly-plot").evaluate((plot) => Reflect.get(plot, "layout").xaxis.range);
  const whole = await range();
  await page.mouse.move(x + 100, y + 40);
  await page.mouse.down();
  await page.mouse.move(x + 200, y + 120, { steps: 3 });
  await page.mouse.up();
  await expect.poll(range).not.toEqual(whole);
  const zoomed = await range();

  await tab(page, "Flipper").click();
  await expect.poll(() => size("flipper")).toEqual([0, 280]);
  await page.setViewportSize({ width: 500, height: 700 });
  await tab(page, "Beak").click();
  await expect.poll(() => size("beak")).toEqual([0, 280]);
  expect(await range()).toEqual(zoomed);

  await expect(page.locator("#residents")).toContainText("Biscoe Island");
  await tab(page, "Dream").click();
  await expect(page.locator("#residents .legend")).toContainText("Chinstrap");
});
