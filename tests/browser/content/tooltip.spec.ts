import { holdCalls } from "../support/hold-calls.ts";
import { expect, open, test } from "../support/test.ts";

const PATH = "/fixtures/content/tooltip";

test("a tooltip takes the side that it is given, and stays inside a narrow window", async ({ page }) => {
  await open(page, PATH);
  await expect(page.getByRole("tooltip")).toHaveCount(4);
  await expect(page.locator("#top")).toHaveCSS("background-color", "rgb(255, 250, 205)");
  const edges = async (id: string) => {
    const stage = (await page.locator("#stage").boundingBox())!;
    const { x, y, width, height } = (await page.locator(`#${id}`).boundingBox())!;
    return { left: x - stage.x, right: x - stage.x + width, top: y - stage.y, bottom: y - stage.y + height };
  };
  expect((await edges("top")).bottom).toBeCloseTo(92, -0.5);
  expect((await edges("right")).left).toBeCloseTo(348, -0.5);
  expect((await edges("bottom")).top).toBeCloseTo(128, -0.5);
  expect((await edges("left")).right).toBeCloseTo(292, -0.5);

  await page.setViewportSize({ width: 375, height: 600 });
  await expect(page.locator("#right")).toHaveAttribute("data-side", "left");
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

test("a callback opens and fills it, Escape closes it, and the pointer holds a targetable one", async ({ page }) => {
  await open(page, PATH);
  const [next, tip] = [page.getByRole("button", { name: "Next" }), page.locator("#tip")];
  await expect(tip).toBeHidden();
  await next.click();
  await expect(tip.getByText("Step 1")).toBeVisible();

  const release = await holdCalls(page);
  await next.press("Enter");
  await expect(tip.getByText("One moment")).toBeVisible();
  await expect(tip.getByText("Step 1")).toBeHidden();
  release();
  await tip.getByText("Step 2").hover();
  await next.press("Enter");
  await expect(tip.getByText("Step 3")).toBeVisible();
  await page.mouse.move(0, 0);
  await expect(tip).toBeHidden();

  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toHaveCount(0);
});

test("beside a Graph, it points at the point that the pointer is on", async ({ page }) => {
  await open(page, "/examples/content/tooltip");
  const point = (await page.locator("#chart .point").first().boundingBox())!;
  const middle = { x: point.x + point.width / 2, y: point.y + point.height / 2 };
  await page.mouse.move(middle.x, middle.y);
  await expect(page.getByRole("tooltip")).toContainText("Afghanistan");
  const arrow = (await page.locator(".dash-tooltip-arrow").boundingBox())!;
  expect(Math.abs(arrow.y + arrow.height / 2 - middle.y)).toBeLessThan(3);
  expect(Math.abs(arrow.x + arrow.width / 2 - middle.x)).toBeLessThan(20);
  await page.mouse.move(0, 0);
  await expect(page.getByRole("tooltip")).toBeHidden();
});
