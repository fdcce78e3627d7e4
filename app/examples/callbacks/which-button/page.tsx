import Example from "../../../../pages-examples/callbacks/which-button.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("callbacks/which-button");
export default showcase("callbacks/which-button", Example);
