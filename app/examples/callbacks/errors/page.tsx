import Example from "../../../../pages-examples/callbacks/errors.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("callbacks/errors");
export default showcase("callbacks/errors", Example);
