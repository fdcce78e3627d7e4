import type { Section } from "../section.ts";

export const ownComponents: Section = {
  name: "own-components",
  title: "Your own components",
  examples: [
    {
      name: "text-input",
      title: "A text input",
      summary: "From a React component with setProps to a typed component with persistence.",
      files: ["own-components/views/text-input.tsx"],
    },
    {
      name: "card",
      title: "A card that holds layout",
      summary: "Children, a second prop with live components, and loading state.",
      files: ["own-components/views/card.tsx"],
    },
    {
      name: "third-party",
      title: "React components from npm",
      summary: "Two components from other libraries, wrapped in a line each.",
      files: ["own-components/views/wrapped.tsx"],
    },
    {
      name: "sunburst",
      title: "A D3 sunburst",
      summary: "Clicks go to a callback, which answers with the next part of the tree.",
      files: ["own-components/views/sunburst.tsx"],
    },
    {
      name: "network",
      title: "A D3 force network",
      summary: "D3 owns the drawing, sends clicks to one callback and takes data from another.",
      files: ["own-components/views/network.tsx", "own-components/views/draw-network.ts"],
    },
  ],
};
