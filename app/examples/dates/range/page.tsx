import Example from "../../../../pages-examples/dates/range.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("dates/range");
export default showcase("dates/range", Example);
