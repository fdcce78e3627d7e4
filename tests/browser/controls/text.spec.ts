import { expect, open, recordCalls, test } from "../support/test.ts";
import { expectSent, openUnhydrated } from "./support.ts";

const PATH = "/fixtures/controls/text";

test("a number can be typed digit by digit while a callback echoes it", async ({ page }) => {
  await open(page, PATH);
  const field = page.locator("input#echo");
  for (const number of ["0.001", "4.1004"]) {
    await field.clear();
    for (let length = 1; length <= number.length; length++) {
      await field.press(number.charAt(length - 1));
      await expectSent(page, "echo", Number(number.slice(0, length)));
    }
    await expect(field).toHaveValue(number);
  }
});

test("steps are exact, and a number that is not valid is null and flagged", async ({ page }) => {
  await open(page, PATH);
  const field = page.locator("#tenths");
  for (let step = 0; step < 3; step++) await field.press("ArrowUp");
  await expectSent(page, "tenths", 0.3);

  await field.clear();
  await field.press("e");
  await expect(field).toHaveAttribute("aria-invalid", "true");
  await field.fill("0.5");
  await expectSent(page, "tenths", 0.5);
  await expect(field).not.toHaveAttribute("aria-invalid");
  await field.fill("5");
  await expectSent(page, "tenths", null);
  await expect(field).toHaveAttribute("aria-invalid", "true");
  await expect(field).toHaveValue("5");

  await page.click("#restyle");
  await expectSent(page, "tenths", 5);
  await expect(field).not.toHaveAttribute("aria-invalid");
});

test("the caret stays put, and the selection is read and written", async ({ page }) => {
  await open(page, PATH);
  const field = page.locator("#upper");
  await field.fill("ad");
  await expect(field).toHaveValue("AD");
  await field.press("ArrowLeft");
  await field.press("b");
  await expect(field).toHaveValue("ABD");
  await field.press("c");
  await expect(field).toHaveValue("ABCD");

  await page.click("#restyle");
  await expectSent(page, "end", 3);
  await page.focus("#text");
  await page.keyboard.type("-");
  await expectSent(page, "text", "s-rt");
  await expectSent(page, "end", 2);
});

test("a word that an input method is composing is sent only when it is complete", async ({ page }) => {
  await open(page, PATH);
  await page.locator("#text").clear();
  await expectSent(page, "text", "");
  const calls = recordCalls(page);
  const browser = await page.context().newCDPSession(page);
  for (const text of ["n", "に", "にほ"])
    await browser.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  await browser.send("Input.insertText", { text: "日本" });
  await expectSent(page, "text", "日本");
  expect(calls.join()).not.toContain("に");
});

test("what is typed before the script has loaded is kept and sent", async ({ page }) => {
  const hydrate = await openUnhydrated(page, PATH);
  await page.fill("#text", "early");
  await page.fill("#echo", "0.50");
  await page.fill("#notes", "two\nlines");
  await hydrate();
  await page.keyboard.type("!");
  await expectSent(page, "text", "early");
  await expectSent(page, "echo", 0.5);
  await expectSent(page, "notes", "two\nlines!");
  await expect(page.locator("#echo")).toHaveValue("0.50");
});

test("a debounced draft outlasts a render, and goes on Enter, on blur or after its pause", async ({ page }) => {
  await page.clock.install();
  const calls = recordCalls(page);
  await open(page, PATH);
  const field = page.locator("#on-enter");
  await field.pressSequentially("draft");
  expect(calls).toEqual([]);
  await page.locator("#restyle").dispatchEvent("click");
  await expect(field).toHaveAttribute("placeholder", "restyled");
  await expect(field).toHaveValue("draft");
  await expectSent(page, "on-enter", null);
  await field.press("Enter");
  await expectSent(page, "on-enter", "draft");
  await field.press("s");
  await field.press("Tab");
  await expectSent(page, "on-enter", "drafts");

  await page.keyboard.type("slow");
  await expectSent(page, "paused", null);
  await page.clock.fastForward(30_000);
  await expectSent(page, "paused", "slow");

  for (const count of [1, 2]) {
    await page.locator("#chat").pressSequentially("hi");
    await page.keyboard.press("Enter");
    await expect(page.locator("#submitted")).toHaveText(`${count} hi`);
    await expect(page.locator("#chat")).toHaveValue("");
  }
});

test("a Textarea and a Button count clicks and blurs, by mouse and keyboard", async ({ page }) => {
  await open(page, PATH);
  await page.click("textarea#notes");
  await page.keyboard.press("Control+End");
  await page.keyboard.type("\ntwo");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Space");
  await page.click("#button");
  await page.keyboard.press("Tab");
  await expectSent(page, "notes", "one\ntwo");
  await expectSent(page, "notes-clicks", 1);
  await expectSent(page, "notes-blurs", 1);
  await expectSent(page, "clicks", 3);
  await expectSent(page, "blurs", 1);
});
