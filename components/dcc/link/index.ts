import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { LinkView } from "./link-view.tsx";

/** A link that goes to another page of the app without a reload. It has `aria-current` while its page is shown. */
export const Link = defineComponent({
  name: "Link",
  view: LinkView,
  defaults: { href: "", refresh: false },
  kinds: {
    href: "string",
    target: "string",
    refresh: "boolean",
    title: "string",
    className: "string",
    style: "object",
  },
});
