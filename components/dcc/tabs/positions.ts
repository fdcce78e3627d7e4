import { Children, Fragment, isValidElement, type ReactNode } from "react";

/** The value of the Tab at a position from 0, whose own `value` may be left out. */
export function valueAt(position: number, own: unknown): string {
  return typeof own === "string" ? own : `tab-${position + 1}`;
}

/** One entry for each element, through lists and Fragments, with a key that lasts when its neighbours change. */
export function elementsIn(children: ReactNode, path = ""): { key: string; element: ReactNode }[] {
  return Children.toArray(children).flatMap((element) => {
    if (!isValidElement<{ children?: ReactNode }>(element)) return [];
    const key = `${path}${element.key ?? ""}`;
    return element.type === Fragment ? elementsIn(element.props.children, key) : [{ key, element }];
  });
}
