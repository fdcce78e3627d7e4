import Example from "../../../../pages-examples/instruments/readouts.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("instruments/readouts");
export default showcase("instruments/readouts", Example);
