import { isValidElement } from "react";
import { Connected, Standalone } from "../../dash-runtime/client/react/components.tsx";
import { isBlock, type Props } from "../../dash-runtime/graph/layout.ts";
import type { Page } from "../../dash-runtime/graph/page.ts";
import { isList } from "../../dash-runtime/graph/plain.ts";

/** The text in a piece of layout, following each component into its current children. */
export function textOf(layout: unknown, page: Page): string {
  if (typeof layout === "string" || typeof layout === "number" || typeof layout === "bigint") return String(layout);
  if (isList(layout)) return layout.map((item) => textOf(item, page)).join("");
  if (isBlock(layout)) return textOf(layout.content, page);
  if (!isValidElement<Props>(layout)) return "";
  if (layout.type === Connected) return textOf(page.value(layout.props.id as string, "children"), page);
  return textOf((layout.type === Standalone ? (layout.props.props as Props) : layout.props).children, page);
}
