import type { Section } from "../section.ts";

export const graphs: Section = {
  name: "graphs",
  title: "Graphs",
  examples: [
    {
      name: "trace-types",
      title: "Trace types",
      summary: "Bars, boxes, maps, WebGL and 3D, each from the smallest build of plotly.js.",
      files: ["data/gapminder.ts"],
    },
    { name: "streaming", title: "Streaming points", summary: "An Interval adds points with extendData." },
  ],
};
