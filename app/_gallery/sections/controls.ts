import type { Section } from "../section.ts";

export const controls: Section = {
  name: "controls",
  title: "Controls",
  examples: [],
};
