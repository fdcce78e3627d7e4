import { expect, open, test } from "../support/test.ts";
import { expectSent } from "./support.ts";

test("every html component renders its element and hydrates", async ({ page }) => {
  await open(page, "/fixtures/controls/tags");
  const elements = page.locator("[id^=tag-]");
  // React moves a title into the head, where it may stand twice beside the app's own.
  await expect.poll(() => elements.evaluateAll((all) => new Set(all.map(({ id }) => id)).size)).toBe(125);
  const renamed = await elements.evaluateAll((all) =>
    all
      .filter(({ id, localName }) => id.toLowerCase() !== `tag-${localName}`)
      .map(({ id, localName }) => `${id} ${localName}`),
  );
  expect(renamed).toEqual(["tag-MapEl map", "tag-ObjectEl object", "tag-Plaintext pre", "tag-Xmp pre"]);
  await expect(page.locator("#tag-Xmp")).toHaveText("a <b> & c");
});

test("attributes, ARIA states and data attributes are inputs and outputs", async ({ page }) => {
  await open(page, "/examples/controls/html");
  await page.getByRole("slider").press("Home");
  await expect(page.locator("#meter")).toHaveAttribute("data-level", "low");
  await expect(page.locator("#state")).toHaveText("The level is low.");
  await page.getByRole("button", { name: "Tank", expanded: true }).press("Enter");
  await expect(page.locator("#toggle")).toHaveAttribute("aria-expanded", "false");
  await expect(page.locator("#panel")).toBeHidden();
});

test("elements report clicks and edits, and no URL runs a script", async ({ page }) => {
  await page.clock.setFixedTime(1_700_000_000_000);
  await open(page, "/fixtures/controls/elements");
  await page.click("#submit");
  await page.dblclick("#box");
  await page.selectOption("#select", "b");
  await expect(page.locator("#area")).toHaveValue("1 and 2");
  await page.fill("#area", "three");
  await page.getByText("More").click();
  const sent = { submit: 1, box: 2, time: 1_700_000_000_000, deaf: 0, select: "b", area: "three", details: true };
  for (const [name, value] of Object.entries(sent)) await expectSent(page, name, value);

  await expect(page.locator("#link")).toHaveAttribute("href", "about:blank");
  await expect(page.locator("#frame")).toHaveAttribute("src", "about:blank");
  await expect(page.locator("#form-button")).toHaveAttribute("formaction", "about:blank");
  await page.fill("#url", "/reports?year=2020");
  await expect(page.locator("#link")).toHaveAttribute("href", "/reports?year=2020");
});
