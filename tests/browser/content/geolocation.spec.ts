import { expect, open, test } from "../support/test.ts";

test("a refusal, the position and an update each reach a callback", async ({ page, context }) => {
  await context.grantPermissions([]);
  await open(page, "/examples/content/geolocation");
  const [locate, place] = [page.getByRole("button", { name: "Find my position" }), page.locator("#place")];
  await locate.click();
  await expect(place).toHaveText("You chose not to share your position.");

  await context.grantPermissions(["geolocation"]);
  await context.setGeolocation({ latitude: 0, longitude: -78.5, accuracy: 12 });
  await locate.press("Enter");
  await expect(place).toHaveText(/^0\.0000°, -78\.5000°, to within 12 m, on \d+\/\d+\/\d{4}/);

  await context.setGeolocation({ latitude: 64.1, longitude: -21.9, accuracy: 5 });
  await locate.click();
  await expect(place).toContainText("64.1000°, -21.9000°");
});
