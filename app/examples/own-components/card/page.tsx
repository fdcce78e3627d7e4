import Example from "../../../../pages-examples/own-components/card.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("own-components/card");
export default showcase("own-components/card", Example);
