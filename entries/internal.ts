/** Imported by the code that `withDash` adds to a page's module. Not for authors: it may change in any release. */
import "../components/styles.css";

export { attach, serve } from "../dash-runtime/next/host.tsx";
