import Example from "../../../../pages-examples/own-components/text-input.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("own-components/text-input");
export default showcase("own-components/text-input", Example);
