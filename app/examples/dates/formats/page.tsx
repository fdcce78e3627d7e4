import Example from "../../../../pages-examples/dates/formats.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("dates/formats");
export default showcase("dates/formats", Example);
