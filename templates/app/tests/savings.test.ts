import { dcc } from "tsdash";
import { openPage } from "tsdash/testing";
import { expect, test } from "vitest";
import { rate } from "../app/(dash)/ids.ts";
import shell from "../app/(dash)/layout.tsx";
import savings from "../app/(dash)/page.tsx";

const amount = dcc.Input.id<number>("amount");

test("the answer follows the amount and the rate", async () => {
  const page = await openPage(savings, { shell });
  expect(page.text("answer")).toBe("After ten years you have 1628.89.");

  await page.set(amount.value, 100).set(rate.value, 10).settle();
  expect(page.text("answer")).toBe("After ten years you have 259.37.");
});
