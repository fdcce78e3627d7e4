import Example from "../../../../pages-examples/instruments/levels.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("instruments/levels");
export default showcase("instruments/levels", Example);
