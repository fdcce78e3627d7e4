import type { Section } from "../section.ts";

export const callbacks: Section = {
  name: "callbacks",
  title: "Callbacks",
  examples: [],
};
