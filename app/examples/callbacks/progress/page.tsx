import Example from "../../../../pages-examples/callbacks/progress.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("callbacks/progress");
export default showcase("callbacks/progress", Example);
