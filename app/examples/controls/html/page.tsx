import Example from "../../../../pages-examples/controls/html.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("controls/html");
export default showcase("controls/html", Example);
