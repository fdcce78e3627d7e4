import type { Section } from "../section.ts";

export const tutorial: Section = {
  name: "tutorial",
  title: "Tutorial",
  examples: [
    { name: "state", title: "State", summary: "Values that a callback reads without being triggered by them." },
  ],
};
