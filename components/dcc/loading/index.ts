import { defineComponent, oneOf } from "../../../dash-runtime/client/index.ts";
import { LoadingView } from "./loading-view.tsx";

/** Shows a spinner in place of its children while a callback may still write any component in them. */
export const Loading = defineComponent({
  name: "Loading",
  view: LoadingView,
  defaults: {
    type: "default",
    display: "auto",
    delay_show: 0,
    delay_hide: 0,
    show_initially: true,
    fullscreen: false,
    debug: false,
    "aria-label": "Loading",
  },
  kinds: {
    children: "layout",
    type: oneOf("default", "graph", "cube", "circle", "dot"),
    custom_spinner: "layout",
    color: "string",
    display: oneOf("auto", "show", "hide"),
    delay_show: "number",
    delay_hide: "number",
    show_initially: "boolean",
    target_components: "object",
    fullscreen: "boolean",
    debug: "boolean",
    className: "string",
    style: "object",
    parent_className: "string",
    parent_style: "object",
    overlay_style: "object",
    "aria-label": "string",
  },
  persisted: ["display"],
});
