export { default, metadata } from "../../../../../pages-examples/pages/analytics/countries.tsx";
