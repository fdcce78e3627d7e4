import Example from "../../../../pages-examples/table/server-side.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("table/server-side");
export default showcase("table/server-side", Example);
