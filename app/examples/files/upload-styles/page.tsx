import Example from "../../../../pages-examples/files/upload-styles.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("files/upload-styles");
export default showcase("files/upload-styles", Example);
