import { defineComponent, oneOf } from "../../../dash-runtime/client/index.ts";
import { isOnScale } from "../../controls/slider/scale.ts";
import { CONTROL_DEFAULTS, CONTROL_KINDS, RANGE_KINDS } from "../panel/props.ts";
import { stepsOf } from "./slider-props.ts";
import { SliderView } from "./slider-view.tsx";

/** A fader, with a scale, targets and a label on its handle. */
export const Slider = defineComponent({
  name: "daq.Slider",
  view: SliderView,
  main: "value",
  defaults: {
    ...CONTROL_DEFAULTS,
    labelPosition: "bottom",
    min: 0,
    max: 100,
    size: 265,
    dots: false,
    included: true,
    vertical: false,
    fullSize: false,
    updatemode: "mouseup",
  },
  kinds: {
    ...CONTROL_KINDS,
    ...RANGE_KINDS,
    step: "number",
    marks: "object",
    targets: "object",
    handleLabel: ["string", "object"],
    dots: "boolean",
    included: "boolean",
    vertical: "boolean",
    size: "number",
    fullSize: "boolean",
    updatemode: oneOf("mouseup", "drag"),
  },
  persisted: ["value"],
  accepts: (prop, value, props) => prop !== "value" || isOnScale(stepsOf(props), value),
});
