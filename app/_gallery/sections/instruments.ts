import type { Section } from "../section.ts";

export const instruments: Section = {
  name: "instruments",
  title: "Instruments",
  examples: [],
};
