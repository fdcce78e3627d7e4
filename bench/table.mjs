/**
 * Measures a DataTable of 100,000 rows and 10 columns in a production build:
 *   node scripts/build-test-app.mjs fixtures/table/large && node bench/table.mjs
 * It exits with 1 if a target is missed.
 */
import { chromium } from "@playwright/test";
import { spawn } from "node:child_process";
import os from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { findBrowser } from "../scripts/find-browser.mjs";

/** @typedef {import("@playwright/test").Page} Page */

const ROUNDS = 7;
const port = process.env.PORT ?? "4100";
const origin = `http://127.0.0.1:${port}`;
const median = (/** @type {number[]} */ values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

async function waitForServer() {
  for (let tries = 0; tries < 300; tries++) {
    if (
      await fetch(`${origin}/icon.svg`).then(
        () => true,
        () => false,
      )
    )
      return;
    await sleep(100);
  }
  throw new Error("The server did not start. Run: node scripts/build-test-app.mjs fixtures/table/large");
}

/** The most table rows in the DOM at the top, in the middle and at the end. @param {Page} page @param {number} rows */
async function countDomRows(page, rows) {
  await page.goto(`${origin}/fixtures/table/large?rows=${rows}`);
  await page.locator(".dash-page[data-ready]").waitFor({ state: "attached" });
  const counts = [];
  for (const place of [rows / 2, rows - 1, 1]) {
    await page
      .locator(".dash-table-box")
      .evaluate((box, share) => box.scrollTo(0, box.scrollHeight * share), place / rows);
    await page.locator(`tr[data-row="${place}"]`).waitFor();
    counts.push(await page.locator("#large tr").count());
  }
  return Math.max(...counts);
}

/**
 * Runs in the page. Times a plain sort of the table's own rows, then a click on the header up to the end of the next paint.
 * @param {string} field
 */
async function timeSort(field) {
  const root = /** @type {HTMLElement} */ (document.getElementById("large"));
  const [, element] = Object.entries(root).find(([name]) => name.startsWith("__reactFiber")) ?? [];
  /** @type {Record<string, string | number>[]} */
  const rows = element.return.memoizedProps.data;
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const header = /** @type {HTMLElement} */ (root.querySelector(`th[data-column-id="${field}"] button`));
  // Written out for each field, as an author would, so that the engine can make the most of it.
  const body =
    typeof rows[0]?.[field] === "number"
      ? `a.${field} - b.${field}`
      : `a.${field} < b.${field} ? -1 : a.${field} > b.${field} ? 1 : 0`;
  const compare = /** @type {(a: unknown, b: unknown) => number} */ (new Function("a", "b", `return ${body}`));

  const copy = [...rows];
  await painted();
  const start = performance.now();
  copy.sort(compare);
  const plain = performance.now() - start;

  await painted();
  const clicked = performance.now();
  header.click();
  await painted();
  const table = performance.now() - clicked;
  const shown = root.querySelector(`tr[data-row="0"] [data-column-id="${field}"]`)?.textContent;
  if (shown !== String(copy[0]?.[field])) throw new Error(`The table was not sorted by ${field} when it was painted.`);

  // Through descending, back to unsorted.
  for (let clicks = 0; clicks < 2; clicks++) {
    header.click();
    await painted();
  }
  return { plain, table };
}

/** The bytes of the largest request while the table is used. A callback that does read the rows must then get them all. @param {Page} page */
async function weighRequests(page) {
  /** @type {number[]} */
  const sizes = [];
  page.on("request", (request) => request.method() === "POST" && sizes.push(Number(request.postDataBuffer()?.length)));
  await page.getByRole("button", { name: "price" }).click();
  await page.getByLabel("Filter quantity").fill(">= 0");
  await page.keyboard.press("Enter");
  await page.locator('tr[data-row="2"] [data-column-id="name"]').click();
  await page.keyboard.type("edited\n");
  await page.locator("#report", { hasText: /"edited":\d/ }).waitFor();
  const unread = Math.max(...sizes);
  await page.getByRole("button", { name: "Count" }).click();
  await page.locator("#counted", { hasText: "100000 rows" }).waitFor();
  return unread;
}

const server = spawn(process.execPath, ["node_modules/next/dist/bin/next", "start", "-H", "127.0.0.1", "-p", port], {
  env: { ...process.env, TSDASH_FIXTURES: "1", NEXT_TELEMETRY_DISABLED: "1" },
  stdio: ["ignore", "ignore", "inherit"],
});
try {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  await waitForServer();
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const [few, many] = [await countDomRows(page, 1000), await countDomRows(page, 100_000)];
  console.log(`Rows in the DOM: ${few} for 1,000 rows, ${many} for 100,000`);
  let met = many <= few + 1;

  for (const field of ["price", "name", "day", "group"]) {
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) rounds.push(await page.evaluate(timeSort, field));
    const [table, plain] = [median(rounds.map((times) => times.table)), median(rounds.map((times) => times.plain))];
    console.log(
      `Sort by ${field}: ${table.toFixed(0)} ms to paint, ${plain.toFixed(0)} ms plain, ${(table / plain).toFixed(1)}×`,
    );
    met &&= table <= 3 * plain;
  }

  const bytes = await weighRequests(page);
  console.log(`Largest request while sorting, filtering and editing: ${bytes} bytes`);
  met &&= bytes < 5000;
  const [load = 0] = os.loadavg();
  console.log(
    `Chromium ${browser.version()}, ${os.availableParallelism()} × ${os.cpus()[0]?.model}, load ${load.toFixed(1)}`,
  );
  await browser.close();
  process.exitCode = met ? 0 : 1;
} finally {
  server.kill();
}
