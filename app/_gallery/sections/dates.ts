import type { Section } from "../section.ts";

export const dates: Section = {
  name: "dates",
  title: "Dates",
  examples: [
    { name: "single", title: "Pick a day", summary: "A day between two bounds, typed or chosen from a calendar." },
    { name: "range", title: "Pick a range", summary: "A start and an end, reported one at a time or together." },
    { name: "formats", title: "Date formats", summary: "How dates are shown and typed, and how months are titled." },
    {
      name: "calendars",
      title: "Calendar options",
      summary: "Vertical, in a portal, full screen, right to left, and with days off.",
    },
  ],
};
