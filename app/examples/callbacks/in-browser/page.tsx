import Example from "../../../../pages-examples/callbacks/in-browser.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("callbacks/in-browser");
export default showcase("callbacks/in-browser", Example);
