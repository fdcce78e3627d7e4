/** Makes sure that the browser tests have a Chromium: from the system's packages where that is possible, else Playwright's download. */
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { findBrowser } from "./find-browser.mjs";

const run = (/** @type {string} */ command, /** @type {string[]} */ ...args) =>
  spawnSync(command, args, { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } }).status ===
  0;

if (!findBrowser() && process.getuid?.() === 0 && run("apt-get", "update", "-qq"))
  ["chromium-headless-shell", "chromium"].some((name) => run("apt-get", "install", "-y", "-qq", name));
if (!findBrowser())
  run(process.execPath, createRequire(import.meta.url).resolve("@playwright/test/cli"), "install", "chromium");
if (!findBrowser()) {
  console.error(
    "No browser was found, and none could be installed. Install Chromium or Chrome, or set CHROMIUM to its path.",
  );
  process.exit(1);
}
