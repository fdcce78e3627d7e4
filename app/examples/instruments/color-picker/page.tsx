import Example from "../../../../pages-examples/instruments/color-picker.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("instruments/color-picker");
export default showcase("instruments/color-picker", Example);
