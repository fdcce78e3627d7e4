import type { Section } from "../section.ts";

export const callbacks: Section = {
  name: "callbacks",
  title: "Callbacks",
  examples: [
    { name: "which-button", title: "Which button?", summary: "One callback with two inputs asks which of them fired." },
    { name: "todo", title: "To-do list", summary: "Families of components that come and go, changed by patches." },
    { name: "in-step", title: "Two controls in step", summary: "A callback that reads and writes the same props." },
    { name: "store", title: "Sharing data", summary: "A Store passes data between callbacks, visits and tabs." },
    { name: "satellite", title: "A satellite, live", summary: "An Interval runs a callback every second." },
    { name: "progress", title: "Progress and Cancel", summary: "An async generator updates the page at each yield." },
    {
      name: "link",
      title: "A view as a link",
      summary: "Filters that live in the URL, and are rendered by the server.",
      files: ["data/penguins.ts"],
    },
    {
      name: "in-browser",
      title: "In the browser",
      summary: "A callback that needs no request, followed by a debounced one that does.",
      files: ["callbacks/count-words.ts"],
    },
    { name: "widget", title: "A reusable widget", summary: "Layout with callbacks of its own, placed twice." },
    {
      name: "errors",
      title: "When a callback fails",
      summary: "onError, UserError, and what the user sees otherwise.",
    },
  ],
};
