import Example from "../../../../pages-examples/controls/slider.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("controls/slider");
export default showcase("controls/slider", Example);
