export { openPage, type OpenOptions } from "../lib/testing/open-page.ts";
export type { TestPage } from "../lib/testing/test-page.ts";
