import Example from "../../../../pages-examples/tutorial/chained-options.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("tutorial/chained-options");
export default showcase("tutorial/chained-options", Example);
