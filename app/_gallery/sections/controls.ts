import type { Section } from "../section.ts";

export const controls: Section = {
  name: "controls",
  title: "Controls",
  examples: [
    {
      name: "dropdown",
      title: "Dropdown",
      summary: "One option or several, with search, hints, disabled options and labels in JSX.",
    },
    {
      name: "long-lists",
      title: "Long lists",
      summary: "A dropdown of 50,000 options, and one whose options a callback finds as you type.",
    },
    {
      name: "input",
      title: "Input and Textarea",
      summary: "Text that is sent at every key, on Enter or after a pause, and a number with bounds.",
    },
    {
      name: "choices",
      title: "RadioItems and Checklist",
      summary: "Options that are all in view, with text, numbers or booleans as values.",
    },
    {
      name: "slider",
      title: "Slider",
      summary: "Fractional steps, marks, tooltips, a logarithmic scale and upright tracks.",
    },
    {
      name: "range-slider",
      title: "RangeSlider",
      summary: "Ranges with two handles or many, which cross, stop or push each other.",
    },
    {
      name: "button",
      title: "Button",
      summary: "Clicks that send a value, and telling which button was clicked last.",
    },
    {
      name: "html",
      title: "HTML elements",
      summary: "Attributes, ARIA states and data attributes as the inputs and outputs of callbacks.",
    },
  ],
};
