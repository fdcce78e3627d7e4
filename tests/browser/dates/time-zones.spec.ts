import { startServer } from "../support/server.ts";
import { expect, open, test } from "../support/test.ts";
import { dayButton, fieldsOf, PICKERS } from "./calendar.ts";

const WEST = { zone: "America/Los_Angeles", offset: 480 };
const EAST = { zone: "Pacific/Tongatapu", offset: -780 };

for (const [onServer, inBrowser] of [
  [WEST, EAST],
  [EAST, WEST],
] as const)
  test.describe(`with the server in ${onServer.zone} and the browser in ${inBrowser.zone}`, () => {
    test.use({ timezoneId: inBrowser.zone });

    test("days stay the same, and both bounds can be clicked and typed", async ({ page }) => {
      const server = await startServer({ env: { TZ: onServer.zone } });
      try {
        await open(page, server.url + PICKERS);
        await expect(page.locator("#offset")).toHaveText(String(onServer.offset));
        expect(await page.evaluate(() => new Date(2024, 0, 1).getTimezoneOffset())).toBe(inBrowser.offset);
        await expect(page.locator("#stamp input")).toHaveValue("1710028800");

        const { start: field, seen } = fieldsOf(page, "day");
        await expect(field).toHaveValue("03/10/2024");
        await expect(seen).toHaveText("2024-03-10");
        await field.click();
        await expect(page.locator("[data-selected]")).toHaveAttribute("data-day", "2024-03-10");
        await expect(dayButton(page, "2024-03-04")).toBeDisabled();
        await dayButton(page, "2024-03-05").click();
        await expect(seen).toHaveText("2024-03-05");
        for (const [text, day] of [
          ["04/20/2024", "2024-04-20"],
          ["04/21/2024", "null"],
          ["03/05/2024", "2024-03-05"],
          ["03/04/2024", "null"],
        ] as const) {
          await field.fill(text);
          await field.press("Enter");
          await expect(seen).toHaveText(day);
        }

        const range = fieldsOf(page, "range");
        await range.start.click();
        await expect(dayButton(page, "2024-04-21")).toBeDisabled();
        await dayButton(page, "2024-03-05").click();
        await dayButton(page, "2024-04-20").click();
        await expect(range.seen).toHaveText("2024-03-05 2024-04-20");
        await expect(range.end).toHaveValue("04/20/2024");
      } finally {
        await page.close();
        await server.stop();
      }
    });
  });
