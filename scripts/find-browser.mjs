import { chromium } from "@playwright/test";
import { existsSync } from "node:fs";
import path from "node:path";

// The headless shell comes first, as it opens a page in a fraction of the time.
const NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** A Chromium to test in: the one that CHROMIUM names, Playwright's own, or one that is installed. */
export function findBrowser() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [process.env.CHROMIUM ?? "", chromium.executablePath(), ...onPath, ...USUAL_PLACES].find((file) =>
    existsSync(file),
  );
}
