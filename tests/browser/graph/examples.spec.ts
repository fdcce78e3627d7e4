import { graphOn } from "../support/graph.ts";
import { expect, open, test } from "../support/test.ts";

test("the trace types example draws the chosen type", async ({ page }) => {
  await open(page, "/examples/graphs/trace-types");
  await graphOn(page).expect("_fullData.0.type").toBe("bar");
  await page.getByRole("radio", { name: "Map", exact: true }).check();
  // Three of the 62 countries are too small for the outlines.
  await expect(page.locator(".choroplethlocation[d]")).toHaveCount(59);
});

test("the streaming example adds points to both lines on its clock", async ({ page }) => {
  await open(page, "/examples/graphs/streaming");
  for (const trace of [0, 1]) await graphOn(page).expect(`calcdata.${trace}.length`).toBeGreaterThan(2);
  await page.getByRole("button", { name: "Pause" }).click();
  await expect(page.getByRole("button", { name: "Resume" })).toBeVisible();
});
