"use client";
import type { ReactNode } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { classNames } from "../../class-names.ts";
import type { ElementProps } from "../../controls/control-props.ts";
import { useElementProps } from "../../controls/use-element-props.ts";
import { safeUrl } from "../../safe-url.ts";

export interface ButtonProps extends ElementProps {
  /** What it shows. Default: none. */
  children?: ReactNode;
  /** What it does to its form. Default: `"button"`. */
  type: "button" | "submit" | "reset";
  /** The URL to which it submits its form. Default: none. */
  formAction?: string;
  /** How it encodes its form's data. Default: none. */
  formEncType?: string;
  /** The HTTP method with which it submits its form. Default: none. */
  formMethod?: string;
  /** Submits its form even if a field is not valid. Default: none. */
  formNoValidate?: boolean;
  /** Where the answer to its form is shown. Default: none. */
  formTarget?: string;
  /** What it adds to its form's data, under `name`. Default: none. */
  value?: string | number;
  /** Its ARIA role, if it is not that of a button. Default: none. */
  role?: string;
}

export function ButtonView({ className, formAction, ...props }: ViewProps<ButtonProps>): ReactNode {
  return (
    <button
      {...useElementProps(props)}
      className={classNames("dash-button", className)}
      formAction={formAction && safeUrl(formAction)}
    />
  );
}
