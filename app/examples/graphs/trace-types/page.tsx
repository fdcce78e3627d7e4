import Example from "../../../../pages-examples/graphs/trace-types.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("graphs/trace-types");
export default showcase("graphs/trace-types", Example);
