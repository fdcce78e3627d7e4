import type { Section } from "../section.ts";

export const ownComponents: Section = {
  name: "own-components",
  title: "Your own components",
  examples: [],
};
