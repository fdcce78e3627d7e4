import Example from "../../../../pages-examples/tutorial/hello.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("tutorial/hello");
export default showcase("tutorial/hello", Example);
