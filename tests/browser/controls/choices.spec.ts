import { expect, expectAccessible, open, recordCalls, test } from "../support/test.ts";
import { expectSent, openUnhydrated } from "./support.ts";

const PATH = "/fixtures/controls/choices";

test("a Dropdown gives each kind of value as it is, by mouse and keyboard", async ({ page }) => {
  const calls = recordCalls(page);
  await open(page, PATH);
  await page.getByText("Single", { exact: true }).click();
  const field = page.getByRole("combobox", { name: "Single" });
  await expect(field).toBeFocused();
  await field.press("ArrowDown");
  await expect(page.getByRole("option", { selected: true })).toHaveText("zero");
  await expectAccessible(page);
  await field.press("Escape");
  expect(calls).toEqual([]);

  for (const [name, value] of Object.entries({ "number one": 1, "text one": "1", empty: "", untrue: false })) {
    await page.click("#single");
    await page.getByRole("option", { name }).click();
    await expectSent(page, "single", value);
    await expect(page.locator("#single")).toHaveText(name);
  }

  await field.pressSequentially("one");
  await expect(page.getByRole("option")).toHaveText(["number one", "text one"]);
  await expectSent(page, "search", "one");
  await field.press("ArrowDown");
  await field.press("Enter");
  await expectSent(page, "single", "1");
  await expectSent(page, "search", "");

  // The disabled option is passed over.
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await field.press(key);
  await expectSent(page, "single", 0);

  await field.pressSequentially("closed");
  await field.press("Enter");
  await field.fill("nothing like it");
  await expect(page.getByText("No options found")).toBeVisible();
  await field.press("Tab");
  await expect(page.locator("#single")).toHaveText("zero");
  await page.locator("#single").getByRole("button", { name: "Clear selection" }).click();
  await expectSent(page, "single", null);
});

test("a multi Dropdown adds and removes, and with debounce sends when it closes", async ({ page }) => {
  await open(page, PATH);
  await page.click("#multi");
  await page.getByRole("option", { name: "zero" }).click();
  await page.getByRole("option", { name: "text one" }).click();
  await page.keyboard.type("untr");
  await page.keyboard.press("Enter");
  await expectSent(page, "multi", [0, "1", false]);
  await page.keyboard.press("Backspace");
  await page.getByRole("button", { name: "Remove zero" }).click();
  await expectSent(page, "multi", ["1"]);
  await page.keyboard.press("Control+a");
  await expectSent(page, "multi", ["1", 1, 0, "", false]);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Deselect all" }).click();
  await expectSent(page, "multi", []);
  await page.click("h1");
  await expect(page.getByRole("listbox")).toHaveCount(0);

  await page.getByText("Towns", { exact: true }).click();
  await expect(page.getByRole("option", { selected: true })).toHaveText(["Oslo", "Riga"]);
  await page.keyboard.press("Escape");

  await page.click("#held");
  await page.getByRole("button", { name: "Alle" }).click();
  await expect(page.getByRole("option", { selected: true })).toHaveCount(2);
  await expectSent(page, "held", null);
  await page.keyboard.press("Escape");
  await expectSent(page, "held", ["a", "b"]);
});

test("a Dropdown without search jumps to what is typed, and one that is not clearable stays filled", async ({
  page,
}) => {
  await open(page, PATH);
  const field = page.locator("#plain input");
  await field.press("Backspace");
  await field.press("Space");
  await expect(page.getByRole("option", { selected: true })).toHaveCSS("height", "50px");
  await expect(page.getByRole("listbox")).toHaveCSS("height", "120px");
  await field.press("b");
  await expect(page.getByRole("option")).toHaveCount(3);
  await field.press("Enter");
  await expectSent(page, "plain", "Beech");
});

test("a preset value waits for its options, and goes when later ones lack it", async ({ page }) => {
  await open(page, PATH);
  await page.click("#supply");
  await expect(page.locator("#late")).toHaveText("Beech");
  await expectSent(page, "late", "b");

  // A search among options that stay as they are does not protect the value.
  await page.locator("#town input").pressSequentially("os");
  await page.keyboard.press("Enter");
  const calls = recordCalls(page);
  await page.getByLabel("south").check();
  await expectSent(page, "town", null);
  await expectSent(page, "towns", ["Riga"]);
  await expectSent(page, "first", "Rome");
  // The value that a callback was about to write was not emptied first.
  expect(calls.slice(1).join()).not.toContain('"first"');
});

test("50,000 options are drawn a few at a time, and values outlast options that a search supplies", async ({
  page,
}) => {
  await open(page, "/examples/controls/long-lists");
  await page.click("#part");
  await expect(page.getByRole("option", { name: "Part 25000" })).toBeInViewport();
  expect(await page.getByRole("option").count()).toBeLessThan(40);
  await page.keyboard.press("End");
  await expect(page.getByRole("option", { name: "Part 50000" })).toBeInViewport();
  await page.keyboard.type("31415");
  await page.keyboard.press("Enter");

  await page.click("#order");
  for (const number of ["00042", "27182"]) {
    await page.keyboard.type(number);
    await expect(page.getByRole("option")).toHaveText([`Part ${number}`]);
    await page.keyboard.press("Enter");
    await expect(page.getByText("No options found", { exact: true })).toBeVisible();
  }
  await expect(page.locator("#order")).not.toHaveAttribute("aria-busy");
  await expect(page.locator("#summary")).toHaveText("Chosen: Part 31415, Part 00042, Part 27182");
});

test("RadioItems and Checklist work by mouse and keyboard, and keep a choice made before hydration", async ({
  page,
}) => {
  const hydrate = await openUnhydrated(page, PATH);
  await expect(page.locator("#single")).toHaveText("zero");
  const [radio, checks] = [page.locator("#radio"), page.locator("#checks")];
  await radio.getByLabel("text one").check();
  await checks.getByLabel("text one").uncheck();
  await checks.getByLabel("untrue").check();
  await hydrate();
  await expectSent(page, "radio", "1");
  await expectSent(page, "checks", [false]);

  await page.getByText("Radio", { exact: true }).click();
  await page.keyboard.press("ArrowRight");
  await expectSent(page, "radio", 0);
  await page.getByRole("radiogroup", { name: "Radio" }).getByText("number one").click();
  await expectSent(page, "radio", 1);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  await checks.getByText("untrue").click();
  await expectSent(page, "checks", [1]);
});
