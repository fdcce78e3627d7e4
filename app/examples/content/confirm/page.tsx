import Example from "../../../../pages-examples/content/confirm.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("content/confirm");
export default showcase("content/confirm", Example);
