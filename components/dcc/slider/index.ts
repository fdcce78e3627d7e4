import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { isOnScale, scaleOf, snap } from "../../controls/slider/scale.ts";
import { TRACK_DEFAULTS, TRACK_KINDS } from "../../controls/slider/slider-props.ts";
import { SliderView } from "./slider-view.tsx";

/** A handle on a track, for one number. */
export const Slider = defineComponent({
  name: "Slider",
  view: SliderView,
  main: "value",
  persisted: ["value"],
  defaults: { ...TRACK_DEFAULTS, value: 0, drag_value: 0 },
  kinds: { ...TRACK_KINDS, value: "number", drag_value: "number" },
  derive(props, given) {
    const value = given.value ?? snap(scaleOf(props), -Infinity);
    return { value, drag_value: value };
  },
  accepts: (prop, value, props) => prop !== "value" || isOnScale(scaleOf(props), value),
});
