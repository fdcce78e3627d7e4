import type { Page } from "@playwright/test";
import type {} from "../../fixtures/graph/lab-callbacks.ts";
import { graphOn } from "../support/graph.ts";
import { expect, open } from "../support/test.ts";

/** Four points on axes from 0 to 5. */
export const dots = (layout: object = {}, trace: object = {}) => ({
  data: [{ mode: "markers", x: [1, 2, 3, 4], y: [1, 2, 3, 4], marker: { size: 14 }, ...trace }],
  layout: { xaxis: { range: [0, 5] }, yaxis: { range: [0, 5] }, ...layout },
});

/** A page with one graph, whose props a test writes and reads through callbacks. */
export async function openLab(page: Page) {
  await open(page, "/fixtures/graph/lab");
  const graph = graphOn(page);
  const send = (props: Record<string, unknown>) =>
    page.evaluate((toWrite) => {
      window.toWrite = toWrite;
      document.getElementById("write")?.click();
    }, props);
  const prop = <T = unknown>(name: string) => page.evaluate((key) => window.seen[key], name) as Promise<T>;
  return {
    ...graph,
    send,
    prop,
    expectProp: (name: string) => expect.poll(() => prop(name)),
    triggers: () => page.evaluate(() => window.triggers.filter((name) => name !== "figure")),
    async write(props: Record<string, unknown>) {
      await send(props);
      await graph.idle();
    },
  };
}
