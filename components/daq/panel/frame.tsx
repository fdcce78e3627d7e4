import type { ReactNode, Ref } from "react";
import { classNames } from "../../class-names.ts";
import { labelText, type Label, type PanelProps } from "./props.ts";
import { themeAttributes, variables } from "./theme.ts";

export function Caption({ label, htmlFor }: { readonly label: Label | undefined; readonly htmlFor?: string }) {
  const text = labelText(label);
  if (!text) return null;
  const Tag = htmlFor ? "label" : "span";
  return (
    <Tag className="dash-daq-label" htmlFor={htmlFor} style={typeof label === "object" ? label.style : undefined}>
      {text}
    </Tag>
  );
}

interface FrameProps {
  readonly of: PanelProps & { readonly disabled?: boolean; readonly textColor?: string };
  /** What is lit or filled takes this in place of the theme's primary colour. */
  readonly color?: string;
  /** The id of a button or field that a click on the label goes to. */
  readonly htmlFor?: string;
  /** Takes all the room of its parent in this direction. */
  readonly fill?: "width" | "height";
  readonly ref?: Ref<HTMLDivElement>;
  readonly children: ReactNode;
}

/** What stands around every instrument: its label, its theme, and the author's class and style. */
export function Frame({ of: props, color, htmlFor, fill, ref, children }: FrameProps) {
  const theme = themeAttributes(props.theme);
  return (
    <div
      {...theme}
      ref={ref}
      className={classNames("dash-daq", props.className)}
      style={{ ...theme.style, ...variables({ color, text: props.textColor }), ...props.style }}
      data-label-position={props.labelPosition}
      data-disabled={props.disabled || undefined}
      data-fill={fill}
    >
      <Caption label={props.label} htmlFor={htmlFor} />
      <div className="dash-daq-body">{children}</div>
    </div>
  );
}
