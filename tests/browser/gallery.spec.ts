import { sections } from "../../app/_gallery/catalog.ts";
import { expect, expectAccessible, open, test } from "./support/test.ts";

const paths = sections.flatMap(({ name, examples }) => examples.map((example) => `/examples/${name}/${example.name}`));

async function expectAccessibleInBothThemes(page, within?: string) {
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.evaluate(() =>
      document.getAnimations().forEach((animation) => animation instanceof CSSTransition && animation.finish()),
    );
    await expectAccessible(page, within);
  }
}

test("the gallery lists every example, and shows one beside its source", async ({ page }) => {
  await open(page, "/");
  expect(await page.locator("main a").evaluateAll((links) => links.map((link) => link.getAttribute("href")))).toEqual(
    paths,
  );
  await expectAccessibleInBothThemes(page);
  await page.locator('a[href="/examples/callbacks/which-button"]').click();
  await expect(page.locator("#answer")).toHaveText("No button has been clicked yet.");
  await expect(page.getByRole("complementary", { name: "Source" })).toContainText("export default dashPage({");
  await expectAccessibleInBothThemes(page);
});

for (const path of paths) {
  test(`${path} is accessible in both themes, and fits 375 px`, async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 800 });
    await open(page, path);
    await expect(page.locator("[data-drawing]")).toHaveCount(0);
    await expect(page.locator(".dash-notice, .dash-broken")).toHaveCount(0);
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
    // The rest is the same on every page, and the test above covers it.
    await expectAccessibleInBothThemes(page, ".gallery-app");
  });
}
