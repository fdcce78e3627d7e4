import { openPage } from "tsdash/testing";
import { expect, test } from "vitest";
import demo from "../app/page.tsx";
import { Rating } from "../src/index.ts";

test("a rating starts at its default and drives a callback", async () => {
  const page = await openPage(demo);
  expect(page.text("answer")).toBe("Stars: 0");

  await page.set(Rating.id("rating").value, 4).settle();
  expect(page.text("answer")).toBe("Stars: 4");
});
