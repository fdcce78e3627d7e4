import Example from "../../../../pages-examples/own-components/network.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("own-components/network");
export default showcase("own-components/network", Example);
