import Example from "../../../../pages-examples/table/dropdowns.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("table/dropdowns");
export default showcase("table/dropdowns", Example);
