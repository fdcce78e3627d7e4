import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { PANEL_KINDS } from "../panel/props.ts";
import { IndicatorView } from "./indicator-view.tsx";

/** A lamp that is lit or dark. */
export const Indicator = defineComponent({
  name: "Indicator",
  view: IndicatorView,
  main: "value",
  defaults: { labelPosition: "top", value: false, size: 15 },
  kinds: { ...PANEL_KINDS, value: "boolean", color: "string", size: "number", width: "number", height: "number" },
});
