import { defineComponent, oneOf } from "../../../dash-runtime/client/index.ts";
import { StoreView } from "./store-view.ts";

/** Holds data in the browser, for callbacks to share. It draws nothing. */
export const Store = defineComponent({
  name: "Store",
  view: StoreView,
  main: "data",
  defaults: { storage_type: "memory", clear_data: false, modified_timestamp: -1 },
  kinds: {
    storage_type: oneOf("memory", "session", "local"),
    data: "any",
    clear_data: "boolean",
    modified_timestamp: "number",
  },
  storage: { prop: "data", typeProp: "storage_type" },
});
