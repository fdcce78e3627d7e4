export { default, metadata } from "../../../../pages-examples/pages/analytics/overview.tsx";
