import Example from "../../../../pages-examples/dates/single.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("dates/single");
export default showcase("dates/single", Example);
