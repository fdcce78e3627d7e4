import type { Page } from "@playwright/test";
import { expect } from "./test.ts";

type Point = readonly [x: number, y: number];

/** The names of the plotly.js bundles that the page requests from now on, such as "basic". */
export function recordBundles(page: Page) {
  const bundles: string[] = [];
  page.on("request", (request) => {
    const match = /\/plotly(?:-(\w+))?\.min\./.exec(request.url());
    if (match) bundles.push(match[1] ?? "full");
  });
  return bundles;
}

/** A graph on the page, read and handled in the units of its axes. */
export function graphOn(page: Page, id = "chart") {
  const plot = page.locator(`#${id} .js-plotly-plot`);
  const idle = () => expect(page.locator(`#${id} .dash-graph-frame:not([data-drawing]):has(.main-svg)`)).toBeAttached();
  /** A value of the plot's element by its path, such as `_fullLayout.xaxis.range`. */
  const read = <T = unknown>(path: string) =>
    plot.evaluate(
      (element, steps) => steps.reduce((value: unknown, step) => Reflect.get(Object(value), step), element),
      path.split("."),
    ) as Promise<T>;

  async function pixel(point: Point) {
    await idle();
    await plot.scrollIntoViewIfNeeded();
    return plot.evaluate((element, [x, y]) => {
      const { xaxis, yaxis } = Reflect.get(element, "_fullLayout");
      const { left, top } = element.getBoundingClientRect();
      return [left + xaxis._offset + xaxis.d2p(x), top + yaxis._offset + yaxis.d2p(y)] as [number, number];
    }, point);
  }

  async function hover(point: Point) {
    await page.mouse.move(...(await pixel(point)));
    await expect(plot.locator(".hovertext")).toBeVisible();
  }

  return {
    plot,
    idle,
    read,
    hover,
    expect: (path: string) => expect.poll(() => read(path)),
    async click(point: Point) {
      await hover(point);
      await page.mouse.down();
      await page.mouse.up();
    },
    async drag(from: Point, ...through: Point[]) {
      await page.mouse.move(...(await pixel(from)));
      const stops = await Promise.all(through.map(pixel));
      await page.mouse.down();
      for (const stop of stops) await page.mouse.move(...stop, { steps: 2 });
      await page.mouse.up();
    },
    /** plotly.js times the two clicks itself, so they are sent in one go, however busy the machine is. */
    async doubleClick(point: Point) {
      await plot.locator(".nsewdrag").evaluate(
        (area, [clientX, clientY]) => {
          for (const type of ["mousedown", "mouseup", "mousedown", "mouseup"])
            area.dispatchEvent(new MouseEvent(type, { clientX, clientY, bubbles: true, buttons: 1 }));
        },
        await pixel(point),
      );
    },
  };
}
