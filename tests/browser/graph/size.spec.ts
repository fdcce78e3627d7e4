import { graphOn } from "../support/graph.ts";
import { expect, open, test } from "../support/test.ts";

test("a graph follows its container on the sides that its figure leaves open", async ({ page }) => {
  await open(page, "/fixtures/graph/sizes");
  const expectSizes = async (sizes: Record<string, number[]>) => {
    for (const [id, [width, height]] of Object.entries(sizes)) {
      await graphOn(page, id).expect("_fullLayout.width").toBe(width);
      await graphOn(page, id).expect("_fullLayout.height").toBe(height);
    }
  };
  await expectSizes({ plain: [800, 450], styled: [800, 220], still: [800, 450], half: [400, 450] });

  await page.locator("#box").evaluate((box) => (box.style.width = "500px"));
  await page.getByText("More").click();
  await page.locator("#drawer").evaluate((drawer) => drawer.removeAttribute("hidden"));
  await expectSizes({
    plain: [500, 450],
    filling: [500, 260],
    half: [250, 450],
    folded: [500, 450],
    hidden: [500, 450],
  });
  await expectSizes({ sized: [300, 200], still: [800, 450] });
});

test.describe("before any script runs", () => {
  test.use({ javaScriptEnabled: false });

  test("a graph has its height, and its bundle is asked for", async ({ page }) => {
    await page.goto("/fixtures/graph/sizes");
    for (const [id, height] of Object.entries({ plain: 450, styled: 220, sized: 200, filling: 260 }))
      expect((await page.locator(`#${id}`).boundingBox())?.height).toBe(height);
    await expect(page.locator('link[rel="preload"][href*="plotly"]')).toHaveAttribute(
      "href",
      /^\/_next\/.*plotly-basic/,
    );
  });
});
