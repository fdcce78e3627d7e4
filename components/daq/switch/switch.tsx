import type { ComponentProps } from "react";
import { classNames } from "../../class-names.ts";
import type { ControlProps } from "../panel/props.ts";
import { variables } from "../panel/theme.ts";
import { pixels } from "../scale/numbers.ts";

export interface SlideProps extends ControlProps {
  /** The CSS colour that it shows when it is on. Default: none. */
  color?: string;
  /** Stands it upright, with on at the top. Default: `false`. */
  vertical: boolean;
  /** The length in pixels. Default: `48`. */
  size: number;
}

interface SwitchProps extends ComponentProps<"button"> {
  readonly on: boolean;
  readonly turn: (on: boolean) => void;
}

export function Switch({ on, turn, ...attributes }: SwitchProps) {
  return <button {...attributes} type="button" role="switch" aria-checked={on} onClick={() => turn(!on)} />;
}

/** A switch whose thumb slides. Its looks come from the class. */
export function Slide({ of: props, className, ...rest }: SwitchProps & { readonly of: Omit<SlideProps, "label"> }) {
  return (
    <Switch
      {...rest}
      className={classNames("dash-daq-slide", className)}
      style={variables({ size: `${pixels(props.size, 16)}px` })}
      disabled={props.disabled}
      data-vertical={props.vertical || undefined}
    >
      <span className="dash-daq-thumb" />
    </Switch>
  );
}
