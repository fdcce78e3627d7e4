import Example from "../../../../pages-examples/content/geolocation.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("content/geolocation");
export default showcase("content/geolocation", Example);
