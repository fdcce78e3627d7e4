import Example from "../../../../pages-examples/files/download.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("files/download");
export default showcase("files/download", Example);
