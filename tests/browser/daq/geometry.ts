/** Measures instruments as they appear on the screen. */
import type { Locator } from "@playwright/test";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export function boxOf(element: Locator) {
  return element.evaluate((node) => node.getBoundingClientRect().toJSON() as DOMRect);
}

/** A place in an element, as shares of its width and height. */
export async function pointIn(element: Locator, across = 0.5, down = 0.5): Promise<Point> {
  const { x, y, width, height } = await boxOf(element);
  return { x: x + across * width, y: y + down * height };
}

/** A place on a round element, in degrees clockwise from the top. */
export function pointAround(element: Locator, degrees: number, radii = 0.7): Promise<Point> {
  const radians = (degrees * Math.PI) / 180;
  return pointIn(element, 0.5 + (radii * Math.sin(radians)) / 2, 0.5 - (radii * Math.cos(radians)) / 2);
}

export async function bearingOf(dial: Locator, part: Locator): Promise<number> {
  const [centre, { x, y }] = [await pointIn(dial), await pointIn(part)];
  return (Math.atan2(x - centre.x, centre.y - y) * 180) / Math.PI;
}

export function needleBearing(dial: Locator): Promise<number> {
  return dial.locator(".dash-daq-needle").evaluate((needle: SVGGraphicsElement) => {
    const { a, b } = needle.getScreenCTM() ?? new DOMMatrix();
    return (Math.atan2(b, a) * 180) / Math.PI;
  });
}

export const labelAt = (instrument: Locator, text: string) =>
  instrument.locator(".dash-daq-ticks").getByText(text, { exact: true });
