import { Fragment, isValidElement } from "react";
import { isBlock, type Placed, type Props } from "../graph/layout.ts";
import { isList } from "../graph/plain.ts";
import { Connected, Standalone } from "./react/components.tsx";

/**
 * For `derive` and `accepts`: the props that the layout gives to each top-level element of a prop that holds layout.
 * Lists and Fragments are looked through. An element whose props are not known, such as a plain tag, gives `undefined`.
 */
export function childProps(layout: unknown): (Props | undefined)[] {
  return visit(layout, []);
}

function visit(node: unknown, members: readonly Placed[]): (Props | undefined)[] {
  if (isList(node)) return node.flatMap((item) => visit(item, members));
  if (isBlock(node)) return node.content === undefined ? [undefined] : visit(node.content, node.members);
  if (!isValidElement<Props>(node)) return [];
  if (node.type === Fragment) return visit(node.props.children, members);
  if (node.type === Connected) return [members.find(({ id }) => id === node.props.id)?.props];
  return [node.type === Standalone ? (node.props.props as Props) : undefined];
}
