import Example from "../../../../pages-examples/table/editing.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("table/editing");
export default showcase("table/editing", Example);
