import { startServer } from "../support/server.ts";
import { expect, open, recordCalls, test } from "../support/test.ts";

test.use({ allowErrors: /Failed to load resource|asked to/ });

test("a page outlives its server: what was typed stays, and a process that never rendered it answers", async ({
  page,
}) => {
  let server = await startServer();
  try {
    const calls = recordCalls(page);
    await open(page, `${server.url}/fixtures/runtime/chain`);
    await server.stop();
    await page.fill("#text", "typed offline");
    await expect(page.locator(".dash-notice")).toContainText("The connection to the server was lost.");
    await expect(page.locator("#link-1")).toHaveAttribute("data-failed");

    server = await startServer({ port: server.port });
    expect(calls).toHaveLength(1);
    await page.getByRole("button", { name: "Retry" }).click();
    await expect(page.locator("#link-5")).toHaveText("typed offline>>>>>");
    await expect(page.locator(".dash-notice, [data-failed]")).toHaveCount(0);
  } finally {
    await server.stop();
  }
});

test("a failure shows a reference to the server's log line, and only a UserError shows its message", async ({
  page,
}) => {
  const server = await startServer();
  try {
    await open(page, `${server.url}/examples/callbacks/errors`);
    await page.click("#crash");
    const notice = page.locator(".dash-notice");
    await expect(notice).toContainText("Something went wrong on the server.");
    await expect(page.locator("#result")).toHaveAttribute("data-failed");
    const [, reference] = /Reference: (\w+)/.exec(await notice.innerText());
    await expect.poll(server.log).toMatch(new RegExp(`${reference}.*only in the server's log`));

    await page.click("#refuse");
    await expect(notice).toHaveText(/^This message is meant for you\./);
    await page.getByRole("button", { name: "Dismiss" }).click();
    await page.fill("#json", "{");
    await expect(page.locator("#parsed")).toHaveText("That is not JSON.");
    await expect(notice).toHaveCount(0);
  } finally {
    await server.stop();
  }
});

test("a page from an older deployment asks for a reload", async ({ page }) => {
  await open(page, "/fixtures/runtime/chain");
  await page.route("**/fixtures/runtime/chain", (route) => {
    const headers = route.request().headers();
    return route.continue({
      headers: { ...headers, "next-action": headers["next-action"].replace(/.{8}$/, "00000000") },
    });
  });
  await page.fill("#text", "x");
  await expect(page.locator(".dash-notice")).toContainText("Reload the page");
  await expect(page.getByRole("button", { name: "Reload" })).toBeVisible();
});

test("a view that throws takes down only itself, and comes back with new props", async ({ page }) => {
  await open(page, "/fixtures/runtime/chain");
  await page.fill("#source", "x");
  await page.fill("#bystander", "throw");
  await expect(page.locator("#bystander")).toHaveText("This Probe could not be drawn: asked to");
  await page.fill("#source", "still alive");
  await expect(page.locator("#copy")).toHaveValue("still alive");
});

test("malformed, deep and oversized requests are refused, and the server carries on", async ({ page, request }) => {
  await open(page, "/fixtures/runtime/chain");
  const sent = page.waitForRequest((request) => "next-action" in request.headers());
  await page.fill("#text", "x");
  const headers = { "next-action": (await sent).headers()["next-action"] };
  const post = async (data) =>
    (
      await request.post("/fixtures/runtime/chain", { headers: { ...headers, "content-type": "text/plain" }, data })
    ).text();
  function upload(size) {
    const multipart = new FormData();
    multipart.append("1", new Blob([Buffer.alloc(size, " ")]), "blob");
    multipart.append("0", '[{"json":"$B1"}]');
    return request.post("/fixtures/runtime/chain", { headers, multipart });
  }

  expect(await post('[{"json":"{"}]')).toContain("It is not valid JSON.");
  expect(await post("[7]")).toContain("It is not in the form that tsdash sends.");
  expect(await post(JSON.stringify([{ json: "[".repeat(50_000) }]))).toContain("nested more than 100 deep");
  expect(await (await upload(50.5 * 2 ** 20)).text()).toContain("The request is 50.5 MB, over the limit of 50 MB.");
  expect((await request.post("/fixtures/runtime/chain", { headers, data: "not even React's format" })).ok()).toBe(
    false,
  );

  await page.fill("#text", "alive");
  await expect(page.locator("#link-5")).toHaveText("alive>>>>>");
});
