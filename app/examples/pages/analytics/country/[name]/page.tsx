export { default, metadata } from "../../../../../../pages-examples/pages/analytics/country.tsx";
