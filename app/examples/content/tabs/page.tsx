import Example from "../../../../pages-examples/content/tabs.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("content/tabs");
export default showcase("content/tabs", Example);
