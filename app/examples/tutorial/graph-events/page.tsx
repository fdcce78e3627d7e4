import Example from "../../../../pages-examples/tutorial/graph-events.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("tutorial/graph-events");
export default showcase("tutorial/graph-events", Example);
