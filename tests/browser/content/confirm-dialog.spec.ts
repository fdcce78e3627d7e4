import { expect, open, test } from "../support/test.ts";

test("a dialog opens from a callback or a click, once each time, and counts both answers", async ({ page }) => {
  await open(page, "/examples/content/confirm");
  const asked: string[] = [];
  page.on("dialog", (dialog) => void (asked.push(dialog.message()) % 2 === 1 ? dialog.accept() : dialog.dismiss()));

  const restart = page.getByRole("button", { name: "Restart the import" });
  await restart.click();
  await expect(page.locator("#restarts")).toHaveText("Restarted: 1. Cancelled: 0.");
  await restart.press("Enter");
  await expect(page.locator("#restarts")).toHaveText("Restarted: 1. Cancelled: 1.");

  const remove = page.getByRole("button", { name: "Delete the report" });
  await remove.click();
  await expect(page.locator("#removals")).toHaveText("Deleted: 1. Kept: 0.");
  await remove.press("Space");
  await expect(page.locator("#removals")).toHaveText("Deleted: 1. Kept: 1.");

  const deletion = "Delete the report? This cannot be undone.";
  expect(asked).toEqual(["Restart the import?", "Restart it once more?", deletion, deletion]);
});
