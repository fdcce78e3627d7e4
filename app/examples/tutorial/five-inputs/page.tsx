import Example from "../../../../pages-examples/tutorial/five-inputs.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("tutorial/five-inputs");
export default showcase("tutorial/five-inputs", Example);
