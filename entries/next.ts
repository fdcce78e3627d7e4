export { withDash } from "../dash-runtime/next/with-dash.ts";
