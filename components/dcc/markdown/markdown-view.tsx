"use client";
import type { DOMAttributes, HTMLAttributes, ReactNode } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { classNames } from "../../class-names.ts";
import type { StyleProps } from "../../controls/control-props.ts";
import { MarkdownText } from "./markdown-text.tsx";
import { sourceOf } from "./source.ts";

/** The attributes of a `div` that are plain data. */
type ContainerProps = Omit<HTMLAttributes<HTMLDivElement>, keyof DOMAttributes<HTMLDivElement>> & {
  readonly [data: `data-${string}`]: string | number | boolean;
};

export interface MarkdownProps extends StyleProps {
  /** The Markdown: one string, or a list of lines. Default: none. */
  children?: string | readonly string[];
  /** Typesets TeX between `$` in a line, and between `$$` as a block. Default: `false`. */
  mathjax: boolean;
  /** Draws HTML tags, less anything that could run a script. Without it they show as text. Default: `false`. */
  dangerously_allow_html: boolean;
  /** Where links open, such as `"_blank"` for a new tab. Default: none. */
  link_target?: string;
  /** Removes the indentation that all lines share, so that the text can be indented with your code. Default: `true`. */
  dedent: boolean;
  /** `theme` fixes the colours of code blocks, which otherwise follow the page. Default: none. */
  highlight_config?: { readonly theme?: "light" | "dark" };
  /** More attributes for the element around the text, such as `lang` or `role`. Default: none. */
  containerProps?: ContainerProps;
}

export function MarkdownView(props: ViewProps<MarkdownProps>): ReactNode {
  const { containerProps: container } = props;
  return (
    <MarkdownText
      text={sourceOf(props.children, props.dedent)}
      allowHtml={props.dangerously_allow_html}
      maths={props.mathjax}
      linkTarget={props.link_target}
      codeTheme={props.highlight_config?.theme}
      container={{
        ...container,
        id: props.id ?? container?.id,
        className: classNames(container?.className, props.className),
        style: { ...container?.style, ...props.style },
      }}
    />
  );
}
