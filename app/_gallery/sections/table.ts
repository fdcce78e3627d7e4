import type { Section } from "../section.ts";

export const table: Section = {
  name: "table",
  title: "DataTable",
  examples: [],
};
