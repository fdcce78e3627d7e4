import Example from "../../../../pages-examples/content/tab-styles.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("content/tab-styles");
export default showcase("content/tab-styles", Example);
