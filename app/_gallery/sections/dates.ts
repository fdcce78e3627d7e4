import type { Section } from "../section.ts";

export const dates: Section = {
  name: "dates",
  title: "Dates",
  examples: [],
};
