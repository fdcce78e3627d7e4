import Example from "../../../../pages-examples/callbacks/widget.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("callbacks/widget");
export default showcase("callbacks/widget", Example);
