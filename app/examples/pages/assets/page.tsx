import Example from "../../../../pages-examples/pages/assets.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("pages/assets");
export default showcase("pages/assets", Example);
