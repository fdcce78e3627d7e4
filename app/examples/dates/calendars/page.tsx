import Example from "../../../../pages-examples/dates/calendars.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("dates/calendars");
export default showcase("dates/calendars", Example);
