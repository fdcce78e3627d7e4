import { expect, open, ready, recordCalls, test } from "../support/test.ts";

const path = (name) => `/examples/callbacks/${name}`;

test("which button", async ({ page }) => {
  await open(page, path("which-button"));
  await page.dblclick("#more");
  await page.click("#less");
  await expect(page.locator("#answer")).toHaveText("You clicked Less. The total is 1.");
});

test("a to-do list keeps its ticks as tasks come and go", async ({ page }) => {
  await open(page, path("todo"));
  for (const task of ["Water plants", "Buy <milk>"]) {
    await page.fill("#draft", task);
    await page.press("#draft", "Enter");
    await page.getByRole("checkbox", { name: task }).check();
    await expect(page.locator("#draft")).toHaveValue("");
  }
  await expect(page.locator("#summary")).toHaveText("2 of 3 done");
  await page.getByRole("button", { name: "Remove Water plants" }).click();
  await expect(page.locator("#summary")).toHaveText("1 of 2 done");
  await expect(page.getByRole("checkbox", { name: "Buy <milk>" })).toBeChecked();
});

test("two controls stay in step", async ({ page }) => {
  await open(page, path("in-step"));
  await expect(page.locator("#fahrenheit")).toHaveValue("68");
  await page.fill("#fahrenheit", "212");
  await expect(page.locator("#celsius")).toHaveValue("100");
  await page.fill("#celsius", "-40");
  await expect(page.locator("#fahrenheit")).toHaveValue("-40");
});

test("a Store shares data between callbacks, visits and tabs", async ({ page, context }) => {
  await open(page, path("store"));
  await expect(page.locator("#count")).toHaveText("168 primes");
  await page.fill("#note", "remember me");
  await page.click("#keep");
  await expect(page.locator("#kept")).toHaveText("remember me");

  const tab = await context.newPage();
  await open(tab, path("store"));
  await expect(tab.locator("#kept")).toHaveText("remember me");
  await tab.click("#forget");
  await expect(page.locator("#kept li")).toHaveCount(0);
});

test("the satellite moves on each tick", async ({ page }) => {
  await open(page, path("satellite"));
  const position = page.locator("#position");
  await expect(position).toHaveText(/^Latitude -?[\d.]+°, longitude -?[\d.]+°, 4\d\d\.\d km up$/);
  await expect(position).not.toHaveText(await position.innerText());
  await expect(page.locator("#map .scattergeo")).toHaveCount(2);
});

test("a streamed job shows progress, and Cancel stops it", async ({ page }) => {
  await open(page, path("progress"));
  // Cancel is clicked from within the page, so that the job cannot finish first on a busy machine.
  await page.evaluate(() => {
    const [start, cancel, bar] = ["start", "cancel", "bar"].map((id) => document.getElementById(id));
    const observer = new MutationObserver(() => {
      if (bar.value < 2 || !start.disabled) return;
      observer.disconnect();
      cancel.click();
    });
    observer.observe(bar, { attributes: true });
  });
  await page.click("#start");
  await expect(page.locator("#status")).toHaveText("Cancelled.");
  await expect(page.locator("#start")).toBeEnabled();
  await expect(page.locator("#cancel")).toBeDisabled();
});

test("a browser callback sends nothing, and a debounced one follows it on the server", async ({ page }) => {
  await open(page, path("in-browser"));
  await expect(page.locator("#verdict")).toContainText("2 s");
  const calls = recordCalls(page);
  await page.fill("#text", "word ".repeat(12));
  await expect(page.locator("#count")).toHaveText("12 words");
  await expect(page.locator("#verdict")).toContainText("3 s");
  expect(calls).toHaveLength(1);
  expect(calls[0]).not.toContain("word word");
});

test("a widget that is placed twice works twice", async ({ page }) => {
  await open(page, path("widget"));
  await page.getByLabel("Quantity of Cake").fill("2");
  await expect(page.locator("output")).toHaveText(["3.20", "9.00"]);
  await expect(page.locator("#total")).toHaveText("Total: 12.20");
});

test("a filter view is a link: complete in the HTML, and kept by reload, Back and Forward", async ({
  page,
  request,
}) => {
  const summary = page.locator("#summary");
  await open(page, path("link"));
  await expect(summary).toHaveText("342 penguins");
  await page.getByRole("radio", { name: "Gentoo" }).check();
  await expect(page).toHaveURL(/\?species=Gentoo$/);
  await page.getByRole("slider").press("End");
  await expect(page).toHaveURL(/\?species=Gentoo&mass=6000$/);
  await expect(summary).toHaveText("4 penguins");
  expect(await (await request.get(page.url())).text()).toContain(">4 penguins<");

  await page.goBack();
  await expect(summary).toHaveText("123 penguins");
  await page.goForward();
  await expect(summary).toHaveText("4 penguins");

  // Next.js brings the page back as it first rendered it, without the filter.
  await page.getByRole("link", { name: "tsdash" }).click();
  await expect(page.getByRole("heading", { name: "Data apps in TypeScript" })).toBeVisible();
  await page.goBack();
  await expect(summary).toHaveText("4 penguins");

  await page.reload();
  await ready(page);
  await expect(page.getByRole("radio", { name: "Gentoo" })).toBeChecked();
  await page.goBack();
  await expect(summary).toHaveText("123 penguins");

  await open(page, `${path("link")}?species=Emperor&mass=heavy`);
  await expect(summary).toHaveText("342 penguins");
});
