import Example from "../../../../pages-examples/tutorial/crossfilter.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("tutorial/crossfilter");
export default showcase("tutorial/crossfilter", Example);
