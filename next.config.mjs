import { fileURLToPath } from "node:url";
// `npm install` builds dist/. The app itself runs on the source, through the paths in tsconfig.json.
import { withDash } from "./dist/entries/next.js";

/** The browser tests' build also holds their fixture pages, and has a folder of its own. */
const testing = {
  distDir: ".next-test",
  pageExtensions: ["fixture.tsx", "tsx", "ts"],
  typescript: { ignoreBuildErrors: true, tsconfigPath: "tsconfig.next-test.json" },
};

export default withDash({
  agentRules: false,
  // One test needs a process that has not evaluated the page.
  experimental: { agentUpgrade: false, preloadEntriesOnStart: !process.env.TSDASH_FIXTURES },
  turbopack: { root: fileURLToPath(new URL(".", import.meta.url)) },
  outputFileTracingIncludes: { "/examples/**": ["pages-examples/**", "node_modules/vega-datasets/data/**"] },
  ...(process.env.TSDASH_FIXTURES && testing),
});
