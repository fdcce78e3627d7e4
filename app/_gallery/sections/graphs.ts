import type { Section } from "../section.ts";

export const graphs: Section = {
  name: "graphs",
  title: "Graphs",
  examples: [],
};
