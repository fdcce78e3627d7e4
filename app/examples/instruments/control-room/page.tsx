import Example from "../../../../pages-examples/instruments/control-room.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("instruments/control-room");
export default showcase("instruments/control-room", Example);
