import { Fragment, type ReactNode } from "react";
import { blocksIn, isBlock } from "../../graph/layout.ts";
import { isList } from "../../graph/plain.ts";

const made = new WeakMap<object, ReactNode>();

function item(value: unknown, position: number): ReactNode {
  if (isList(value)) return value.map(item);
  if (typeof value !== "object" || value === null) return value as ReactNode;
  if (!isBlock(value)) return <Fragment key={position}>{value as ReactNode}</Fragment>;
  return <Fragment key={value.key === null ? position : `:${value.key}`}>{value.content as ReactNode}</Fragment>;
}

/** What React draws for a prop that holds layout. One block counts as a list of one, so that appending keeps it mounted. */
export function toNode(layout: unknown): ReactNode {
  if (typeof layout !== "object" || layout === null) return layout as ReactNode;
  if (!made.has(layout))
    made.set(
      layout,
      blocksIn(layout).length > 0 ? (isList(layout) ? layout : [layout]).map(item) : (layout as ReactNode),
    );
  return made.get(layout);
}
