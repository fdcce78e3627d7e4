import Example from "../../../../pages-examples/controls/input.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("controls/input");
export default showcase("controls/input", Example);
