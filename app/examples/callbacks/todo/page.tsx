import Example from "../../../../pages-examples/callbacks/todo.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("callbacks/todo");
export default showcase("callbacks/todo", Example);
