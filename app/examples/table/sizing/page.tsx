import Example from "../../../../pages-examples/table/sizing.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("table/sizing");
export default showcase("table/sizing", Example);
