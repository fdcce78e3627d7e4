import type { AllHTMLAttributes, DOMAttributes, JSX, ReactNode } from "react";
import {
  defineComponent,
  type AuthorProps,
  type DashComponent,
  type Id,
  type IdOf,
  type Kind,
  type ValuesOf,
} from "../../dash-runtime/client/index.ts";
import { ElementView, type ClickProps } from "./element-view.tsx";
import type { EmptyTag } from "./tags.ts";

/** Functions cannot travel from the server, and raw HTML would undo the promise that text stays text. */
type Unsupported = keyof DOMAttributes<unknown> | "id" | "key" | "ref" | "htmlFor" | `on${string}`;

type Attributes<Tag> = Tag extends keyof JSX.IntrinsicElements
  ? JSX.IntrinsicElements[Tag]
  : AllHTMLAttributes<HTMLElement>;

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- any function at all is to be left out
type WithoutFunctions<Props> = { [P in keyof Props]: Exclude<Props[P], Function> };

type ElementProps<Tag> = WithoutFunctions<Omit<Attributes<Tag>, Unsupported>> &
  ClickProps & {
    /** What the element holds. An empty element, such as an image, takes nothing. Default: none. */
    children?: ReactNode;
  } & (Tag extends EmptyTag ? Partial<Record<"children", never>> : unknown) &
  (Tag extends "label" | "output"
    ? {
        /** The id of the control that it belongs to. Default: none. */
        htmlFor?: string | IdOf<string>;
      }
    : unknown);

type DataValues = Record<`data-${string}`, string | number | boolean | null>;

export type HtmlComponent<Name extends string, Tag> = DashComponent<
  Name,
  AuthorProps<ElementProps<Tag>, keyof ClickProps>,
  ValuesOf<ElementProps<Tag>> & DataValues
> & {
  /** A typed id that gives some of its `data-*` attributes a type of their own. */
  readonly id: <Data extends Partial<DataValues>>(
    name: string,
  ) => Id<Name, ValuesOf<ElementProps<Tag>> & DataValues & ValuesOf<Partial<Data>>>;
};

const KINDS: Record<string, Kind> = {
  n_clicks: "number",
  n_clicks_timestamp: "number",
  disable_n_clicks: "boolean",
  style: "object",
  value: ["string", "number", "string[]"],
  defaultValue: ["string", "number", "string[]"],
};

export function defineElement<const Name extends string, const Tag extends string>(
  name: Name,
  tag: Tag,
): HtmlComponent<Name, Tag> {
  return defineComponent({
    name,
    view: ElementView,
    defaults: { tag, n_clicks: 0, n_clicks_timestamp: -1, disable_n_clicks: false },
    kinds: KINDS,
    // Every other attribute is text, a number or a flag.
    otherKinds: ["string", "number", "boolean"],
  }) as unknown as HtmlComponent<Name, Tag>;
}
