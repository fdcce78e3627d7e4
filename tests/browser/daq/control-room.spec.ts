import { expect, open, recordCalls, test } from "../support/test.ts";

test("one call streams to 50 instruments, until Stop ends it without waiting for the server", async ({ page }) => {
  await open(page, "/examples/instruments/control-room");
  await expect(page.locator("section .dash-daq")).toHaveCount(50);
  const clock = page.locator("#clock");
  const seconds = async () => parseFloat((await clock.getAttribute("aria-label"))?.split(":")[1] ?? "");
  const pressure = page.getByRole("region", { name: "Boiler 1" }).getByRole("meter", { name: "Pressure" });
  const cold = await pressure.getAttribute("aria-valuenow");

  const calls = recordCalls(page);
  const power = page.getByRole("switch", { name: "Plant" });
  await power.click();
  await expect.poll(seconds).toBeGreaterThan(1);
  expect(calls).toHaveLength(1);
  expect(await pressure.getAttribute("aria-valuenow")).not.toBe(cold);

  // The server hears of Stop only once the page has been seen to stand still.
  let deliver = () => {};
  const delivered = new Promise<void>((resolve) => (deliver = resolve));
  await page.route("**/control-room", (route) => delivered.then(() => route.continue()));
  await page.getByRole("button", { name: "Stop" }).click();
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const stoppedAt = await seconds();
  await page.evaluate(async () => {
    for (let frame = 0; frame < 30; frame++) await new Promise(requestAnimationFrame);
  });
  deliver();
  await expect(power).not.toBeChecked();
  expect(await seconds()).toBe(stoppedAt);

  await power.click();
  await expect.poll(seconds).not.toBe(stoppedAt);
  expect(await seconds()).toBeGreaterThan(stoppedAt);
});
