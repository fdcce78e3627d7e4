import Example from "../../../../../pages-examples/pages/one-page.tsx";
import { metadataOf, showcase } from "../../../../_gallery/showcase.tsx";

export const metadata = metadataOf("pages/one-page");
export default showcase("pages/one-page", Example);
