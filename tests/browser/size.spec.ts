import { gzipSync } from "node:zlib";
import { expect, test } from "./support/test.ts";

/** The scripts that a page loads, as one text, and their size in kB when each is gzipped. */
async function scriptsOf(page, name) {
  const urls = [];
  const hear = (response) => response.request().resourceType() === "script" && urls.push(response.url());
  page.on("response", hear);
  await page.goto(`/fixtures/size/${name}`);
  await page.locator("[data-ready]").waitFor({ state: "attached" });
  page.off("response", hear);
  const scripts = await Promise.all(urls.map(async (url) => (await page.request.get(url)).body()));
  return { text: scripts.join(), size: scripts.reduce((sum, script) => sum + gzipSync(script).length / 1000, 0) };
}

test("a page downloads only the components that it uses, within its budget", async ({ page }) => {
  const [bare, runtime, controls] = [
    await scriptsOf(page, "bare"),
    await scriptsOf(page, "runtime"),
    await scriptsOf(page, "controls"),
  ];
  console.log(
    `Script over a bare page: runtime ${(runtime.size - bare.size).toFixed(1)} kB, controls ${(controls.size - bare.size).toFixed(1)} kB`,
  );

  const marks = [
    "dash-dropdown",
    "dash-slider",
    "dash-graph",
    "dash-markdown",
    "dash-upload",
    "dash-date",
    "dash-tabs",
    "dash-table",
    "dash-daq",
  ];
  const found = ({ text }) => marks.filter((mark) => text.includes(mark));
  expect([found(runtime), found(controls)]).toEqual([[], ["dash-dropdown", "dash-slider"]]);
  expect(runtime.size - bare.size).toBeLessThanOrEqual(25);
  expect(controls.size - bare.size).toBeLessThanOrEqual(70);
});
