import Shell from "../../../../pages-examples/pages/analytics.tsx";
import { showcase } from "../../../_gallery/showcase.tsx";

export default showcase("pages/analytics", Shell);
