import Example from "../../../../pages-examples/content/tooltip.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("content/tooltip");
export default showcase("content/tooltip", Example);
