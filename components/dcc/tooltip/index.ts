import { defineComponent, oneOf } from "../../../dash-runtime/client/index.ts";
import { TooltipView } from "./tooltip-view.tsx";

/** A bubble of layout that points at a box, such as the `bbox` of a point in a Graph's `hoverData`. */
export const Tooltip = defineComponent({
  name: "Tooltip",
  view: TooltipView,
  defaults: { show: true, direction: "right", targetable: false, zindex: 1, loading_text: "Loading..." },
  kinds: {
    children: "layout",
    bbox: "object",
    show: "boolean",
    direction: oneOf("top", "right", "bottom", "left"),
    targetable: "boolean",
    loading_text: "string",
    background_color: "string",
    border_color: "string",
    zindex: "number",
    className: "string",
    style: "object",
  },
});
