import type { Section } from "../section.ts";

export const content: Section = {
  name: "content",
  title: "Content and layout",
  examples: [],
};
