import Example from "../../../../pages-examples/callbacks/link.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("callbacks/link");
export default showcase("callbacks/link", Example);
