import type { Locator, Page } from "@playwright/test";
import { expect, expectAccessible, open, test } from "../support/test.ts";
import { bearingOf, boxOf, labelAt, needleBearing, pointIn } from "./geometry.ts";

const PATH = "/fixtures/daq/displays";
const meter = (page: Page, name: string) => page.getByRole("meter", { name, exact: true });

async function show(page: Page, text: string) {
  await page.getByLabel("Reading").fill(text);
  await expect(page.locator("#led")).toHaveAccessibleName(`Display: ${text}`);
}

/** How far the top of the liquid is from the middle of a label, in pixels. */
async function levelError(column: Locator, label: string) {
  const { top } = await boxOf(column.locator("rect.dash-daq-fill"));
  return Math.abs(top - (await pointIn(labelAt(column, label))).y);
}

test("needles, levels and blocks stand at the label of their value", async ({ page }) => {
  await open(page, PATH);
  const gauge = meter(page, "Gauge");
  for (const value of [-10, -5, 0, 20, 35]) {
    await show(page, String(value));
    const bearing = await needleBearing(gauge);
    expect(bearing).toBeCloseTo(-135 + (value + 10) * 6, 1);
    expect(Math.abs(bearing - (await bearingOf(gauge, labelAt(gauge, String(value)))))).toBeLessThan(6);
    expect(await levelError(meter(page, "Tank"), String(value))).toBeLessThan(1.5);
    expect(await levelError(meter(page, "Thermometer"), String(value))).toBeLessThan(1.5);
    expect((await boxOf(page.locator("#tank .dash-daq-fill"))).height).toBeCloseTo((value + 10) * 5, 1);
    await expect(page.locator("#bar [data-lit]")).toHaveCount((value + 10) / 5);
    await expect(gauge).toHaveAttribute("aria-valuenow", String(value));
    await expect(gauge).toHaveAttribute("aria-valuetext", `${value}.0 °C`);
    await expect(page.locator("#lamp")).toHaveAccessibleName(`Frost: ${value < 0 ? "on" : "off"}`);
  }
  await expect(meter(page, "Bar")).toHaveText("100%");

  await show(page, "16");
  const log = meter(page, "Log");
  expect(await needleBearing(log)).toBeCloseTo(45, 1);
  expect(Math.abs(45 - (await bearingOf(log, labelAt(log, "24"))))).toBeLessThan(6);
});

test("colour ranges lie where the scale says, and themes reach the instruments inside", async ({ page }) => {
  await open(page, PATH);
  const bandAt = (degrees: number) =>
    page.locator("#gauge svg").evaluate(
      (svg, radians) => {
        const point = new DOMPoint(84 * Math.sin(radians), -84 * Math.cos(radians));
        const bands = [...svg.querySelectorAll<SVGPathElement>(".dash-daq-band")];
        return bands.findLast((band) => band.isPointInStroke(point))?.style.stroke;
      },
      (degrees * Math.PI) / 180,
    );
  // 0 is at -75 degrees, and 20 at 45.
  expect(await Promise.all([-77, -73, 43, 47].map(bandAt))).toEqual(["blue", "gray", "gray", "red"]);

  await show(page, "30");
  await expect(page.locator("#tank .dash-daq-fill")).toHaveCSS("fill", "rgb(255, 0, 0)");
  await expect(page.locator("#bar rect").first()).toHaveCSS("fill", "rgb(0, 0, 255)");
  await expect(page.locator("#bar [data-lit]").last()).toHaveCSS("fill", "rgb(255, 0, 0)");
  await expect(page.locator("#tank .dash-daq-value")).toHaveCSS("font-size", "20px");
  await expect(labelAt(meter(page, "Tank"), "5")).toHaveCSS("fill", "rgb(0, 128, 0)");

  const [provided, own] = [meter(page, "Provided"), meter(page, "Own")];
  await expect(provided.locator(".dash-daq-fill")).toHaveCSS("stroke", "rgb(0, 255, 0)");
  await expect(provided.locator(".dash-daq-track")).toHaveCSS("stroke", "rgb(0, 0, 128)");
  await expect(provided.locator("[data-major]")).toHaveCSS("stroke", "rgb(0, 128, 128)");
  await expect(provided).toHaveCSS("color-scheme", "dark");
  await expect(own.locator(".dash-daq-fill")).toHaveCSS("stroke", "rgb(255, 0, 0)");
  await expect(own).toHaveCSS("color-scheme", "light");
  await expect(page.locator(".own")).toHaveCSS("margin", "3px");
});

test("a value off the scale pins the needle and warns, and NaN is no reading", async ({ page }) => {
  await open(page, PATH);
  const gauge = meter(page, "Gauge");
  const warning = page.locator(".dash-daq-warning");
  for (const [text, bearing, written, message] of [
    ["90", 135, "90.0", "Too hot"],
    ["-Infinity", -135, "-∞", "Too cold"],
    ["NaN", -135, "—", ""],
  ] as const) {
    await show(page, text);
    expect(await needleBearing(gauge)).toBeCloseTo(bearing, 1);
    await expect(gauge.locator(".dash-daq-value")).toHaveText(written);
    await expect(warning).toHaveText(message);
  }
  await expect(gauge).toHaveAttribute("aria-valuetext", "No reading");
  await show(page, "80");
  await expect(meter(page, "Bar")).toHaveAttribute("aria-valuetext", "200%, above the scale");
  await expectAccessible(page);
});

test("the display lights the segments of a minus sign, a colon and a point", async ({ page }) => {
  await open(page, PATH);
  await show(page, "-1:7.0");
  const seen = await page.locator("#led [data-lit]").evaluate((path: SVGPathElement) => {
    const middles = {
      a: [11, 2],
      b: [20, 11],
      c: [20, 29],
      d: [11, 38],
      e: [2, 29],
      f: [2, 11],
      g: [11, 20],
      ".": [27, 38],
    };
    const isLit = (x: number, y: number) => path.isPointInFill(new DOMPoint(x, y));
    const digit = (left: number) =>
      Object.entries(middles)
        .flatMap(([name, [x = 0, y = 0]]) => (isLit(left + x, y) ? name : []))
        .join("");
    return [digit(0), digit(32), isLit(64, 12) && isLit(64, 28), digit(73), digit(105)];
  });
  expect(seen).toEqual(["g", "bc", true, "abc.", "abcdef"]);
});

test("the server renders instruments at their values", async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(PATH);
  expect(await needleBearing(meter(page, "Gauge"))).toBeCloseTo(-15, 1);
  expect(await levelError(meter(page, "Tank"), "10")).toBeLessThan(1.5);
  await page.close();
});
