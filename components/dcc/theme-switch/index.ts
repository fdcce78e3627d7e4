import { defineComponent, oneOf } from "../../../dash-runtime/client/index.ts";
import { ThemeSwitchView } from "./theme-switch-view.tsx";

/** Lets the user choose the light, the dark or the system's theme, for controls and figures alike. The browser remembers it. */
export const ThemeSwitch = defineComponent({
  name: "ThemeSwitch",
  view: ThemeSwitchView,
  main: "value",
  defaults: { value: "system", "aria-label": "Theme" },
  kinds: {
    value: oneOf("light", "dark", "system"),
    resolved: oneOf("light", "dark"),
    labels: "object",
    nonce: "string",
    className: "string",
    style: "object",
    "aria-label": "string",
  },
});
