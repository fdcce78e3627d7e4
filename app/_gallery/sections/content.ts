import type { Section } from "../section.ts";

export const content: Section = {
  name: "content",
  title: "Content and layout",
  examples: [
    { name: "markdown", title: "Markdown", summary: "Text with lists, tables, highlighted code and maths." },
    { name: "tabs", title: "Tabs", summary: "Content as children, or from a callback.", files: ["data/penguins.ts"] },
    {
      name: "tab-styles",
      title: "Styling tabs",
      summary: "With classes, inline styles or three colours, and in a column.",
      files: ["content/tab-styles.css"],
    },
    { name: "loading", title: "Loading", summary: "Spinners over the outputs that a slow callback has yet to write." },
    {
      name: "tooltip",
      title: "Tooltip",
      summary: "Any layout beside the point that the pointer is on.",
      files: ["data/gapminder.ts"],
    },
    {
      name: "theme",
      title: "Light and dark",
      summary: "One switch restyles controls and figures, and callbacks can read it.",
    },
    {
      name: "clipboard",
      title: "Clipboard",
      summary: "Copy text from the page, or what a callback makes on the click.",
    },
    { name: "confirm", title: "Confirm dialogs", summary: "Ask the user before something that cannot be undone." },
    { name: "geolocation", title: "Geolocation", summary: "The device's position as a callback's input." },
  ],
};
