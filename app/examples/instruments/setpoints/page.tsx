import Example from "../../../../pages-examples/instruments/setpoints.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("instruments/setpoints");
export default showcase("instruments/setpoints", Example);
