import type { Section } from "../section.ts";

export const content: Section = {
  name: "content",
  title: "Content and layout",
  examples: [
    { name: "markdown", title: "Markdown", summary: "Text with lists, tables, highlighted code and maths." },
    {
      name: "tab-styles",
      title: "Styling tabs",
      summary: "With classes, inline styles or three colours, and in a column.",
      files: ["content/tab-styles.css"],
    },
    { name: "loading", title: "Loading", summary: "Spinners over the outputs that a slow callback has yet to write." },
    {
      name: "clipboard",
      title: "Clipboard",
      summary: "Copy text from the page, or what a callback makes on the click.",
    },
    { name: "confirm", title: "Confirm dialogs", summary: "Ask the user before something that cannot be undone." },
    { name: "geolocation", title: "Geolocation", summary: "The device's position as a callback's input." },
  ],
};
