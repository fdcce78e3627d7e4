import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { DarkThemeProviderView } from "./dark-theme-provider-view.tsx";

/** A panel that gives its theme to everything inside it. */
export const DarkThemeProvider = defineComponent({
  name: "DarkThemeProvider",
  view: DarkThemeProviderView,
  kinds: { children: "layout", theme: "object" },
});
