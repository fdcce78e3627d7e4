import Example from "../../../../pages-examples/content/clipboard.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("content/clipboard");
export default showcase("content/clipboard", Example);
