import Example from "../../../../pages-examples/instruments/switches.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("instruments/switches");
export default showcase("instruments/switches", Example);
