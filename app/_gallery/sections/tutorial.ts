import type { Section } from "../section.ts";

export const tutorial: Section = {
  name: "tutorial",
  title: "Tutorial",
  examples: [
    { name: "hello", title: "Hello", summary: "A layout of plain tags and a graph." },
    {
      name: "table",
      title: "A reusable table",
      summary: "A React component as a piece of layout, with data loaded for each visit.",
      files: ["data/gapminder.ts"],
    },
    {
      name: "gapminder",
      title: "Gapminder",
      summary: "A first callback: a slider drives an animated graph and a line of text.",
      files: ["data/gapminder.ts"],
    },
    {
      name: "five-inputs",
      title: "Five inputs",
      summary: "One callback that listens to five controls.",
      files: ["data/gapminder.ts"],
    },
    {
      name: "chained-options",
      title: "Chained options",
      summary: "One callback's output is the next one's input.",
      files: ["data/gapminder.ts"],
    },
    { name: "state", title: "State", summary: "Values that a callback reads without being triggered by them." },
    { name: "graph-events", title: "Graph events", summary: "Hovers, clicks, selections and zooms as inputs." },
    {
      name: "hover-series",
      title: "A history on hover",
      summary: "Pointing at one graph redraws two others.",
      files: ["data/gapminder.ts"],
    },
    {
      name: "crossfilter",
      title: "Crossfilter",
      summary: "A selection in any of three graphs filters all of them.",
      files: ["data/penguins.ts"],
    },
  ],
};
