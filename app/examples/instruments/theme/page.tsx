import Example from "../../../../pages-examples/instruments/theme.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("instruments/theme");
export default showcase("instruments/theme", Example);
