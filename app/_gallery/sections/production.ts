import type { Section } from "../section.ts";

export const production: Section = {
  name: "production",
  title: "Production",
  examples: [],
};
