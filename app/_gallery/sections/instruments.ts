import type { Section } from "../section.ts";

export const instruments: Section = {
  name: "instruments",
  title: "Instruments",
  examples: [
    {
      name: "control-room",
      title: "Control room",
      summary: "Fifty instruments follow a simulated plant, from one streaming callback.",
      files: ["instruments/control-room/boilers.tsx", "instruments/control-room/plant.ts", "instruments/shelf.tsx"],
    },
    {
      name: "dials",
      title: "Gauges and knobs",
      summary: "Round scales: linear and logarithmic, with ranges, gradients and marks of your own.",
      files: ["instruments/shelf.tsx"],
    },
    {
      name: "levels",
      title: "Tanks, thermometers and bars",
      summary: "Instruments that fill up to a value.",
      files: ["instruments/shelf.tsx"],
    },
    {
      name: "readouts",
      title: "Displays and lamps",
      summary: "Seven-segment displays and indicators.",
      files: ["instruments/shelf.tsx"],
    },
    {
      name: "switches",
      title: "Switches and buttons",
      summary: "Two kinds of switch, a power button and an emergency stop.",
      files: ["instruments/shelf.tsx"],
    },
    {
      name: "setpoints",
      title: "Sliders, number fields and a joystick",
      summary: "Controls that set a number or a direction.",
      files: ["instruments/shelf.tsx"],
    },
    {
      name: "color-picker",
      title: "Colour picker",
      summary: "A colour as hex and as RGB, with its opacity.",
      files: ["instruments/shelf.tsx"],
    },
    {
      name: "theme",
      title: "A theme of your own",
      summary: "Every instrument in a DarkThemeProvider whose colours a callback sets.",
      files: ["instruments/shelf.tsx"],
    },
  ],
};
