import Example from "../../../../pages-examples/instruments/dials.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("instruments/dials");
export default showcase("instruments/dials", Example);
