import Example from "../../../../pages-examples/table/interactive.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("table/interactive");
export default showcase("table/interactive", Example);
