import type { Section } from "../section.ts";

export const files: Section = {
  name: "files",
  title: "Files",
  examples: [],
};
