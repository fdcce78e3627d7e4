import Example from "../../../../pages-examples/controls/button.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("controls/button");
export default showcase("controls/button", Example);
