import Example from "../../../../pages-examples/content/loading.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("content/loading");
export default showcase("content/loading", Example);
