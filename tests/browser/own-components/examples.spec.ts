import { expect, open, test } from "../support/test.ts";

const at = (name: string) => `/examples/own-components/${name}`;

test("the text input drives a callback and keeps its value in the link", async ({ page }) => {
  await open(page, at("text-input"));
  await page.getByLabel("Phrase").fill("tea time");
  await expect(page.locator("#shout")).toHaveText("TEA TIME");
  await expect(page).toHaveURL(/phrase=tea/);
  await open(page, page.url());
  await expect(page.getByLabel("Phrase")).toHaveValue("tea time");
});

test("the card holds live components in two props, and knows when they load", async ({ page }) => {
  await open(page, at("card"));
  await page.getByRole("button", { name: "Details" }).click();
  await expect(page.locator("#result")).toBeHidden();
  await page.route(`**${at("card")}`, async (route) => {
    await expect(page.locator("#card").getByRole("status")).toHaveText("Updating…");
    await route.continue();
  });
  await page.getByRole("button", { name: "Roll" }).click();
  await expect(page.getByText(/^Roll 1 is a [1-6]\.$/)).toBeVisible();
  await expect(page.locator("#card").getByRole("status")).toBeEmpty();
});

test("a wrapped picker colours a wrapped QR code", async ({ page }) => {
  await open(page, at("third-party"));
  const ink = page.locator("#code path").last();
  await expect(ink).toHaveAttribute("fill", "#1d3a8a");
  await page.getByRole("slider", { name: "Hue" }).press("ArrowRight");
  await expect(ink).not.toHaveAttribute("fill", "#1d3a8a");
  await page.getByLabel("Open Wi-Fi network").fill("a;b");
  await expect(page.locator("#code")).toHaveAccessibleName("QR code for WIFI:S:a\\;b;;");
});

test("the sunburst sends clicks, and draws the branch that comes back", async ({ page }) => {
  await open(page, at("sunburst"));
  const slice = (name: string) => page.locator("#chart").getByRole("button", { name, exact: true });
  await slice("analytics").click();
  await expect(page.locator("#summary")).toHaveText("flare / analytics: size 48,716");
  await expect(page.locator("#chart path")).toHaveCount(14);
  await slice("MergeEdge").press("Enter");
  await expect(page.locator("#summary")).toHaveText("flare / analytics / cluster / MergeEdge: size 743");
  await page.getByRole("button", { name: "Up one level" }).click();
  await expect(page.locator("#summary")).toHaveText("flare / analytics: size 48,716");
});

test("the network sends clicks, and takes new data", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, at("network"));
  await page.getByRole("button", { name: "Myriel" }).click();
  await expect(page.locator("#summary")).toHaveText(
    "Myriel is joined to Mlle.Baptistine, Mme.Magloire, Count, Valjean.",
  );
  await page.getByRole("slider").press("End");
  await expect(page.locator("#summary")).toHaveText("Myriel is joined to Mme.Magloire.");
  await expect(page.locator("#network line")).toHaveCount(13);
  await expect(page.getByRole("button", { name: "Myriel", pressed: true })).toBeVisible();
});
