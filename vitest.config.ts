import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const at = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^tsdash$/, replacement: at("entries/index.ts") },
      { find: /^tsdash\/client$/, replacement: at("dash-runtime/client/index.ts") },
      { find: /^tsdash\/(.+)$/, replacement: at("entries/$1.ts") },
    ],
  },
  test: {
    include: ["tests/unit/**/*.test.{ts,tsx}"],
    testTimeout: 60_000,
    typecheck: { include: ["tests/types/**/*.test-d.{ts,tsx}"], tsconfig: "tests/types/tsconfig.json" },
  },
});
