import Example from "../../../../pages-examples/content/theme.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("content/theme");
export default showcase("content/theme", Example);
