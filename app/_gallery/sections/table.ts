import type { Section } from "../section.ts";

export const table: Section = {
  name: "table",
  title: "DataTable",
  examples: [
    {
      name: "sizing",
      title: "Sizing",
      summary: "Widths, wrapping and ellipsis, and rows and columns that stay in view.",
    },
    {
      name: "styling",
      title: "Styling",
      summary: "Conditional styles, merged headers, number formats, Markdown and tooltips.",
    },
    {
      name: "interactive",
      title: "Sort, filter, select",
      summary: "All in the browser, with a graph that follows the table.",
    },
    {
      name: "server-side",
      title: "On the server",
      summary: "One callback filters, sorts and pages 200,000 flights.",
      files: ["data/flights.ts"],
    },
    { name: "editing", title: "Editing", summary: "A spreadsheet's keys, paste and undo, with a computed column." },
    { name: "dropdowns", title: "Dropdown cells", summary: "Options for a column, for a row, or by a condition." },
    {
      name: "virtualization",
      title: "Virtualization",
      summary: "100,000 rows in one scrolling table.",
      files: ["data/flights.ts"],
    },
  ],
};
