import Example from "../../../../pages-examples/content/markdown.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("content/markdown");
export default showcase("content/markdown", Example);
