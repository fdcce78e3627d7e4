import Example from "../../../../pages-examples/controls/choices.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("controls/choices");
export default showcase("controls/choices", Example);
