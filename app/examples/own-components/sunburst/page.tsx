import Example from "../../../../pages-examples/own-components/sunburst.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("own-components/sunburst");
export default showcase("own-components/sunburst", Example);
