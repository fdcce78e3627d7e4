import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

function variablesIn(file: string) {
  const text = readFileSync(new URL(`../../../${file}`, import.meta.url), "utf8");
  // The page gives the numbered colours as a range.
  return new Set(text.match(/--dash-[a-z-]+/g));
}

test("the page on the theme names exactly the variables that the theme has", () => {
  expect(variablesIn("docs/theme.md")).toEqual(variablesIn("components/theme/tokens.css"));
});
