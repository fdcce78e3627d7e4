"use client";
import type { ReactNode } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { classNames } from "../../class-names.ts";
import type { ElementProps } from "../../controls/control-props.ts";
import type { TextProps } from "../../controls/text-props.ts";
import { useElementProps } from "../../controls/use-element-props.ts";
import { useTextField } from "../../controls/use-text-field.ts";

export interface TextareaProps extends ElementProps, TextProps {
  /** Its text. Default: none. */
  value?: string;
  /** Its width in characters. Default: none. */
  cols?: number;
  /** Its height in lines. Default: none. */
  rows?: number;
  /** How long lines wrap. Default: none. */
  wrap?: "soft" | "hard" | "off";
  /** The HTML attribute `contextmenu`, which today's browsers ignore. Default: none. */
  contextMenu?: string;
}

const read = (field: HTMLTextAreaElement) => field.value;

export function TextareaView({ id, value, className, ...props }: ViewProps<TextareaProps>): ReactNode {
  const { fieldProps } = useTextField({ id, value: value ?? null, read, send: (value) => props.setProps({ value }) });
  return (
    <textarea
      {...useElementProps(props)}
      {...fieldProps}
      className={classNames("dash-field dash-textarea", className)}
    />
  );
}
