import Example from "../../../../pages-examples/pages/address.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("pages/address");
export default showcase("pages/address", Example);
