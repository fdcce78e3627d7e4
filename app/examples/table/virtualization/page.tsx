import Example from "../../../../pages-examples/table/virtualization.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("table/virtualization");
export default showcase("table/virtualization", Example);
