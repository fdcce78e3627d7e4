import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { ConfirmDialogProviderView, ConfirmDialogView } from "./confirm-dialog-view.tsx";

const defaults = {
  displayed: false,
  submit_n_clicks: 0,
  submit_n_clicks_timestamp: -1,
  cancel_n_clicks: 0,
  cancel_n_clicks_timestamp: -1,
};

const kinds = {
  message: "string",
  displayed: "boolean",
  submit_n_clicks: "number",
  submit_n_clicks_timestamp: "number",
  cancel_n_clicks: "number",
  cancel_n_clicks_timestamp: "number",
} as const;

/** The browser's own OK or Cancel dialog, which opens when a callback sets `displayed`. */
export const ConfirmDialog = defineComponent({ name: "ConfirmDialog", view: ConfirmDialogView, defaults, kinds });

/** A `ConfirmDialog` that opens when its children, usually a button, are clicked. */
export const ConfirmDialogProvider = defineComponent({
  name: "ConfirmDialogProvider",
  view: ConfirmDialogProviderView,
  defaults,
  kinds,
});
