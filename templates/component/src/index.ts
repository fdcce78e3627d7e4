import { defineComponent } from "tsdash/client";
import { RatingView } from "./rating-view.tsx";

export type { RatingProps } from "./rating-view.tsx";

/** A row of stars. */
export const Rating = defineComponent({
  name: "Rating",
  view: RatingView,
  main: "value",
  defaults: { value: 0, max: 5, label: "Rating" },
  kinds: { value: "number", max: "number", label: "string" },
  persisted: ["value"],
});
