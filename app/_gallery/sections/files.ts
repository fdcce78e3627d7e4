import type { Section } from "../section.ts";

export const files: Section = {
  name: "files",
  title: "Files",
  examples: [
    {
      name: "upload-table",
      title: "Upload a table",
      summary: "CSV, xlsx and JSON files as people save them, read into typed columns.",
    },
    {
      name: "upload-images",
      title: "Upload images",
      summary: "Several files as data URLs, with limits on type and size.",
    },
    {
      name: "upload-styles",
      title: "Ways to ask for a file",
      summary: "A drop area, a button, a link and styles of your own.",
    },
    { name: "download", title: "Download", summary: "Text, bytes, and rows as CSV or xlsx, saved by a callback." },
  ],
};
