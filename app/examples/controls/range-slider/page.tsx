import Example from "../../../../pages-examples/controls/range-slider.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("controls/range-slider");
export default showcase("controls/range-slider", Example);
