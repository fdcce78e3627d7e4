import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { LocationView } from "./location-view.ts";

/** The browser's address, to read and to write. It draws nothing. */
export const Location = defineComponent({
  name: "Location",
  view: LocationView,
  defaults: { pathname: "/", search: "", hash: "", href: "", refresh: true },
  kinds: { pathname: "string", search: "string", hash: "string", href: "string", refresh: "boolean" },
  address: { loadProp: "refresh" },
});
