import Example from "../../../../pages-examples/tutorial/gapminder.tsx";
import { metadataOf, showcase } from "../../../_gallery/showcase.tsx";

export const metadata = metadataOf("tutorial/gapminder");
export default showcase("tutorial/gapminder", Example);
