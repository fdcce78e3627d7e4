import Example from "../../../../pages-examples/files/upload-table.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("files/upload-table");
export default showcase("files/upload-table", Example);
