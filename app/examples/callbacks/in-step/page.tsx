import Example from "../../../../pages-examples/callbacks/in-step.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("callbacks/in-step");
export default showcase("callbacks/in-step", Example);
