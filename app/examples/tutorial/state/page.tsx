import Example from "../../../../pages-examples/tutorial/state.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("tutorial/state");
export default showcase("tutorial/state", Example);
