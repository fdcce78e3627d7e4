import Example from "../../../../pages-examples/graphs/streaming.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("graphs/streaming");
export default showcase("graphs/streaming", Example);
