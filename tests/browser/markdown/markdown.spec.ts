import { expect, open, test } from "../support/test.ts";

test("the server sends the text, and a callback rewrites it on a click and on a key", async ({ page, request }) => {
  expect(await (await request.get("/examples/content/markdown")).text()).toContain("<strong>bold</strong>");

  await open(page, "/examples/content/markdown");
  await expect(page.getByRole("link", { name: "CommonMark" })).toHaveAttribute("target", "_blank");
  await page.getByRole("button", { name: "Add a term" }).click();
  await expect(page.locator("#series tbody tr")).toHaveCount(3);
  await page.keyboard.press("Enter");
  await expect(page.locator("#series tbody tr")).toHaveCount(4);
  await expect(page.locator('#series math[display="block"]')).toContainText("1.4236");
});

test("highlighting, maths and HTML load when a text needs them, and the HTML is harmless", async ({ page }) => {
  const scripts: Promise<string>[] = [];
  page.on("response", (response) => response.request().resourceType() === "script" && scripts.push(response.text()));
  const loaded = async () => {
    const code = (await Promise.all(scripts)).join();
    return ["registerLanguage", "tml-display", "abandoned-head-element-child"].map((mark) => code.includes(mark));
  };

  await open(page, "/fixtures/markdown");
  const text = page.locator("#text.own.contained[lang=en-GB]");
  await expect(text.locator("em")).toHaveText("Plain");
  expect(await loaded()).toEqual([false, false, false]);

  await page.locator("#more").click();
  await expect(text.locator("math msup")).toBeVisible();
  await expect(text.locator("pre[data-theme=dark] .hljs-keyword")).toHaveText("const");
  await expect(text.locator("b")).not.toHaveAttribute("onclick");
  await expect(text.getByRole("link")).toHaveAttribute("href", "about:blank");
  expect(await text.locator("#user-content-cover").boundingBox()).toEqual(await text.boundingBox());
  expect(await loaded()).toEqual([true, true, true]);
});
