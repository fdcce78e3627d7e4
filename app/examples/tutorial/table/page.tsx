import Example from "../../../../pages-examples/tutorial/table.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("tutorial/table");
export default showcase("tutorial/table", Example);
