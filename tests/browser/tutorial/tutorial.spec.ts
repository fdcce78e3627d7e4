import type { Page } from "@playwright/test";
import { graphOn, recordBundles } from "../support/graph.ts";
import { expect, open, recordCalls, test } from "../support/test.ts";

const visit = (page: Page, name: string) => open(page, `/examples/tutorial/${name}`);

test("hello draws its bars from the basic bundle, fetched once", async ({ page }) => {
  const bundles = recordBundles(page);
  await visit(page, "hello");
  await expect(page.getByRole("figure", { name: "The inner planets" }).locator(".barlayer .point")).toHaveCount(8);
  expect(bundles).toEqual(["basic"]);
});

test("the table component is used twice", async ({ page }) => {
  await visit(page, "table");
  await expect(page.getByRole("table", { name: "The most people" }).getByRole("row").nth(1)).toContainText("China");
  await expect(page.getByRole("table", { name: "The longest lives" }).getByRole("row")).toHaveCount(6);
});

test("Gapminder's text is in its HTML, and its slider redraws it", async ({ page, request }) => {
  const html = await (await request.get("/examples/tutorial/gapminder")).text();
  expect(html).toMatch(/<p id="summary"[^>]*>In 1955, life expectancy was 70 years or more in \d+ of 62 countries/);
  expect(html).toMatch(/<link rel="preload" href="[^"]*plotly-basic/);

  const calls = recordCalls(page);
  await visit(page, "gapminder");
  const graph = graphOn(page);
  await graph.expect("data.0.y.0").toBe(43.88);
  expect(calls).toEqual([]);
  const bubble = graph.plot.locator(".scatterlayer .point").first();
  const place = await bubble.getAttribute("transform");
  await page.getByRole("slider", { name: "Year" }).press("ArrowRight");
  await expect(page.locator("#summary")).toContainText("In 1960");
  await graph.expect("data.0.y.0").toBe(45.03);
  await expect(bubble).not.toHaveAttribute("transform", String(place));
  expect(calls).toHaveLength(1);
});

test("each of five inputs redraws the graph", async ({ page }) => {
  await visit(page, "five-inputs");
  const graph = graphOn(page);
  for (const [side, axis] of Object.entries({ across: "xaxis", up: "yaxis" })) {
    await page.getByRole("combobox", { name: `Indicator ${side}` }).click();
    await page.getByRole("option", { name: "Population" }).click();
    await graph.expect(`_fullLayout.${axis}.title.text`).toBe("Population");
    await page.getByRole("group", { name: side }).getByRole("radio", { name: "Logarithmic" }).check();
    await graph.expect(`_fullLayout.${axis}.type`).toBe("log");
  }
  await page.getByRole("slider", { name: "Year" }).press("Home");
  await expect(graph.plot.getByText("62 countries in 1955")).toBeVisible();
});

test("a region sets the countries and the answer in one request", async ({ page }) => {
  await visit(page, "chained-options");
  const answer = page.locator("#answer");
  await expect(answer).toContainText("Afghanistan (South Asia)");
  const calls = recordCalls(page);
  await page.getByRole("radio", { name: "Americas" }).check();
  await expect(answer).toContainText("Argentina (Americas)");
  expect(calls).toHaveLength(1);
  await page.getByRole("combobox", { name: "Country" }).click();
  await page.getByRole("option", { name: "Brazil" }).click();
  await expect(answer).toContainText("Brazil (Americas)");
});

test("state is read only when the button is pressed", async ({ page }) => {
  await visit(page, "state");
  const calls = recordCalls(page);
  await page.getByLabel("Amount").fill("200");
  await page.getByLabel("Years").fill("2");
  await page.getByRole("button", { name: "Calculate" }).click();
  await expect(page.locator("#answer")).toHaveText("At 5% a year, 200 grows to 220.50 in 2 years.");
  expect(calls).toHaveLength(1);
  await page.getByLabel("Years").fill("");
  await page.getByRole("button", { name: "Calculate" }).click();
  await expect(page.locator("#answer")).toContainText("Enter an amount");
});

test("each graph event is shown", async ({ page }) => {
  await visit(page, "graph-events");
  const graph = graphOn(page);
  await graph.click([3, 9]);
  await expect(page.locator("#hoverData")).toContainText("3²");
  await expect(page.locator("#clickData")).toContainText("3²");
  await page.getByRole("button", { name: "Box Select" }).click();
  await expect(page.locator("#relayoutData")).toContainText('"dragmode": "select"');
  await graph.drag([1.5, 6], [2.5, 12]);
  await expect(page.locator("#selectedData")).toContainText("2³");
});

test("hovering over a country shows its history, which stays when the year changes", async ({ page }) => {
  await visit(page, "hover-series");
  const [countries, life, fertility] = ["countries", "life", "fertility"].map((id) => graphOn(page, id));
  await expect(life.plot.getByText("Japan")).toBeVisible();
  const y = await countries.read<number>("data.0.y.0");
  await countries.hover([await countries.read<number>("data.0.x.0"), y]);
  await expect(fertility.plot.getByText("Afghanistan")).toBeVisible();
  await page.mouse.move(0, 0);

  await page.getByRole("slider", { name: "Year" }).press("Home");
  await countries.expect("data.0.y.0").toBe(43.88);
  await countries.idle();
  await expect(page.locator("[aria-busy]")).toHaveCount(0);
  await life.expect("data.0.y.0").toBe(43.88);
});

test("boxes in several graphs narrow the penguins, and clearing one widens them again", async ({ page }) => {
  await visit(page, "crossfilter");
  const [beak, body, reach] = ["beak", "body", "reach"].map((id) => graphOn(page, id));
  const summary = page.locator("#summary");
  const expectChosen = async (rows: number[]) => {
    await expect(summary).toHaveText(`${rows.length} of 342 penguins`);
    await expect(reach.plot.locator('.point[style*="58, 107, 224"]')).toHaveCount(rows.length);
  };
  const boxed = async (graph: typeof beak) => {
    await graph.expect("layout.selections.length").toBe(1);
    return graph.read<number[]>("data.0.selectedpoints");
  };
  await expect(summary).toHaveText("342 of 342 penguins");

  await beak.drag([44, 13.5], [55, 20]);
  const first = await boxed(beak);
  await expectChosen(first);
  await body.drag([180, 3000], [205, 5000]);
  const second = await boxed(body);
  const both = first.filter((row) => second.includes(row));
  expect(both.length).toBeLessThan(Math.min(first.length, second.length));
  await expectChosen(both);
  await beak.doubleClick([34, 14]);
  await expectChosen(second);
});
