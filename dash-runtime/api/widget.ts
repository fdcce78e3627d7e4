import type { ReactNode } from "react";
import type { Callback } from "./callback.ts";

export const WIDGET = Symbol.for("tsdash.widget");

/** Callbacks, widgets that bring theirs, and lists of both. */
export type Callbacks = readonly (Callback | AnyWidget | Callbacks)[];

export interface AnyWidget {
  readonly [WIDGET]: { readonly name: string; readonly callbacks: Callbacks };
}

/** A piece of layout with callbacks of its own. Place it as JSX, and list it once in the page's `callbacks`. */
export type Widget<Props> = ((props: Props) => ReactNode | Promise<ReactNode>) & AnyWidget;

/**
 * Joins a layout and its callbacks into one reusable piece. Build it from families, with `match`
 * callbacks and a key taken from the props, and it can be placed any number of times.
 */
export function defineWidget<Props>({
  name,
  layout,
  callbacks,
}: {
  readonly name: string;
  readonly layout: (props: Props) => ReactNode | Promise<ReactNode>;
  readonly callbacks: Callbacks;
}): Widget<Props> {
  return Object.assign((props: Props) => layout(props), { [WIDGET]: { name, callbacks } });
}

export function isWidget(value: unknown): value is AnyWidget {
  return typeof value === "function" && WIDGET in value;
}

/** Each callback and each widget once, in order, however often and however deep it is listed. */
export function flatten(callbacks: Callbacks): Set<Callback | AnyWidget> {
  const visit = (entry: Callbacks[number]): (Callback | AnyWidget)[] => {
    if (Array.isArray(entry)) return (entry as Callbacks).flatMap(visit);
    return isWidget(entry) ? [entry, ...visit(entry[WIDGET].callbacks)] : [entry as Callback];
  };
  return new Set(visit(callbacks));
}
