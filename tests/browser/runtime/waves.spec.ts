import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { expect, open, recordCalls, test } from "../support/test.ts";

const key = () => `?key=${crypto.randomUUID()}`;

test("initial outputs are in the HTML, and a chain of five costs one request", async ({ page, request }) => {
  expect(await (await request.get("/fixtures/runtime/chain")).text()).toContain(
    '<p id="link-5">start&gt;&gt;&gt;&gt;&gt;</p>',
  );
  const calls = recordCalls(page);
  await open(page, "/fixtures/runtime/chain");
  await page.fill("#text", "<b>");
  await expect(page.locator("#link-5")).toHaveText("<b>>>>>>");
  expect(calls).toHaveLength(1);
});

test("a keystroke renders the components that it changed and no others", async ({ page }) => {
  await open(page, "/fixtures/runtime/chain");
  await page.evaluate(() => (window.renders = []));
  await page.locator("#source").press("x");
  await expect(page.locator("#copy")).toHaveValue("x");
  expect(await page.evaluate(() => window.renders)).toEqual(["source", "copy"]);
});

test("thirty quick keystrokes at 200 ms latency lose nothing, and settle within two round trips", async ({ page }) => {
  await open(page, "/fixtures/runtime/chain");
  let answered = 0;
  await page.route("**/fixtures/runtime/chain", async (route) => {
    await delay(200);
    await route.continue();
    answered++;
  });
  const typed = "abcdefghijklmnopqrstuvwxyz0123";
  await page.locator("#text").selectText();
  await page.keyboard.type(typed, { delay: 15 });
  const answeredBefore = answered;
  await expect(page.locator("#link-5")).toHaveText(`${typed}>>>>>`);
  await expect(page.locator("#text")).toHaveValue(typed);
  expect(answered - answeredBefore).toBeLessThanOrEqual(2);
});

test("a slow callback and a slow part of the layout hold up neither the page nor a fast callback", async ({ page }) => {
  const calls = recordCalls(page);
  await open(page, `/fixtures/runtime/slow${key()}`);
  await expect(page.locator("#fast")).toHaveText("fast 0");
  await expect(page.locator("#slow")).toHaveAttribute("aria-busy", "true");
  await expect(page.getByText("fallback")).toBeVisible();
  expect(calls).toEqual([]);

  await page.click("#go");
  await expect(page.locator("#fast")).toHaveText("fast 1");
  await expect(page.locator("#slow")).toHaveText("waiting");

  await page.click("#release");
  await expect(page.locator("#slow")).toHaveText("slow 1");
  await expect(page.locator("#slow")).not.toHaveAttribute("aria-busy");
  await expect(page.locator("#echo")).toHaveText("late arrived");
  await expect(page.locator(".dash-notice")).toHaveCount(0);
});

test("a slow callback does not delay a link, whose prefetch ran no callback", async ({ page }) => {
  const prefetched = page.waitForResponse(/runtime\/counted/);
  await open(page, `/fixtures/runtime/slow${key()}`);
  await prefetched;
  await page.click("#go");
  await expect(page.locator("#fast")).toHaveText("fast 1");
  await page.getByRole("link", { name: "Away" }).click();
  await expect(page.locator("#calls")).toHaveText("call 1, 0 streams at /fixtures/runtime/counted");
});

test("inserted layout is live, through server and client components, and keeps its props while hidden", async ({
  page,
}) => {
  const calls = recordCalls(page);
  await open(page, "/fixtures/runtime/inserted");
  await page.getByRole("group", { name: "Actions" }).getByText("Show").click();
  await expect(page.locator("#greeting")).toHaveText("Hello, world");
  expect(calls).toHaveLength(1);

  await page.getByRole("group", { name: "Name" }).getByRole("textbox").fill("there");
  await page.getByText("Toggle").click();
  await expect(page.locator("#name")).toHaveCount(0);
  await page.getByText("Toggle").click();
  await expect(page.locator("#name")).toHaveValue("there");
  await expect(page.locator("#greeting")).toHaveText("Hello, there");
});

test("values that React alone would refuse go down and up again unchanged", async ({ page }) => {
  await open(page, "/fixtures/runtime/inserted");
  await page.click("#measure");
  await expect(page.locator("#size")).toHaveText("sent");
  await page.click("#measure");
  await expect(page.locator("#size")).toHaveText("true 649999.5 2000000,2000000 5 1180591620717411303424");
});

test("2,000 match rows load with no request, and a keystroke sends and renders one row", async ({ page }) => {
  const calls = recordCalls(page);
  await open(page, "/fixtures/runtime/rows");
  await expect(page.locator('[id="out[1999]"]')).toHaveValue("ROW 1999");
  expect(calls).toEqual([]);

  await page.evaluate(() => (window.renders = []));
  await page.locator('[id="in[1234]"]').fill("typed");
  await expect(page.locator('[id="out[1234]"]')).toHaveValue("TYPED");
  expect(await page.evaluate(() => window.renders)).toEqual(["in[1234]", "out[1234]"]);
  expect(calls.map((body) => JSON.parse(JSON.parse(body)[0].json).wave.nodes.map(({ id }) => id))).toEqual([
    ["in[1234]", "out[1234]"],
  ]);
});

test("ten streams on HTTP/1.1 leave room for a click, and stop when superseded, left or closed", async ({
  page,
  context,
  request,
}) => {
  const query = key();
  const streams = async () =>
    /(\d+) streams/.exec(await (await request.get(`/fixtures/runtime/counted${query}`)).text())?.[1];
  await open(page, `/fixtures/runtime/streams${query}`);
  for (let n = 0; n < 10; n++) {
    await page.getByText(`Start ${n}`).click();
    await expect(page.getByTestId(`tick-${n}`)).toContainText("run 1");
  }
  await page.click("#ask");
  await expect(page.locator("#answer")).toHaveText("10 streams");

  await page.getByText("Start 3").click();
  await expect(page.getByTestId("tick-3")).toContainText("run 2");
  await expect.poll(streams).toBe("10");

  const tab = await context.newPage();
  await open(tab, `/fixtures/runtime/streams${query}`);
  await tab.getByText("Start 0").click();
  await expect.poll(streams).toBe("11");
  await tab.close();
  await expect.poll(streams).toBe("10");

  await page.getByRole("link", { name: "Away" }).click();
  await expect.poll(streams).toBe("0");
});

test("no handler's code is in the browser's bundles", () => {
  const holding = (folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
      (file) =>
        file.endsWith(".js") && readFileSync(`${folder}/${file}`, "utf8").includes("only-the-server-has-this-text"),
    );
  expect(holding(".next-test/server")).not.toEqual([]);
  expect(holding(".next-test/static")).toEqual([]);
});
