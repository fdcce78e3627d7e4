import Example from "../../../../pages-examples/callbacks/store.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("callbacks/store");
export default showcase("callbacks/store", Example);
