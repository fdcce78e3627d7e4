import Example from "../../../../pages-examples/controls/dropdown.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("controls/dropdown");
export default showcase("controls/dropdown", Example);
