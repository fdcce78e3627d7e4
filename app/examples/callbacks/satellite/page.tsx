import Example from "../../../../pages-examples/callbacks/satellite.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("callbacks/satellite");
export default showcase("callbacks/satellite", Example);
