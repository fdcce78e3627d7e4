import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { ClipboardView } from "./clipboard-view.tsx";

/** A button that copies text: that of another element, or `content`, which a callback on `n_clicks` may supply. */
export const Clipboard = defineComponent({
  name: "Clipboard",
  view: ClipboardView,
  defaults: { n_clicks: 0 },
  kinds: {
    target_id: "string",
    content: "string",
    html_content: "string",
    n_clicks: "number",
    children: "layout",
    copied_children: "layout",
    title: "string",
    className: "string",
    style: "object",
    "aria-label": "string",
  },
});
