import Example from "../../../../pages-examples/tutorial/hover-series.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("tutorial/hover-series");
export default showcase("tutorial/hover-series", Example);
