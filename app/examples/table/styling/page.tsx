import Example from "../../../../pages-examples/table/styling.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("table/styling");
export default showcase("table/styling", Example);
