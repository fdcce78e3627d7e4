import Example from "../../../../pages-examples/files/upload-images.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("files/upload-images");
export default showcase("files/upload-images", Example);
