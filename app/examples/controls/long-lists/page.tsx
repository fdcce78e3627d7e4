import Example from "../../../../pages-examples/controls/long-lists.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("controls/long-lists");
export default showcase("controls/long-lists", Example);
