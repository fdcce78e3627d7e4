"use client";
import type { CSSProperties } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { Frame } from "../panel/frame.tsx";
import type { ControlProps } from "../panel/props.ts";
import { useName } from "../panel/use-name.ts";
import { pixels } from "../scale/numbers.ts";
import { Switch } from "../switch/switch.tsx";

export interface PowerButtonProps extends ControlProps {
  /** Whether it is on. Default: `false`. */
  on: boolean;
  /** The CSS colour of its light. Default: none. */
  color?: string;
  /** The diameter in pixels. Default: `48`. */
  size: number;
  /** Styles for the button while it is on. Default: none. */
  onButtonStyle?: CSSProperties;
  /** Styles for the button while it is off. Default: none. */
  offButtonStyle?: CSSProperties;
}

export function PowerButtonView(props: ViewProps<PowerButtonProps>) {
  const { name, frame } = useName(props, "Power");
  const size = pixels(props.size, 16);
  return (
    <Frame ref={frame} of={props} color={props.color} htmlFor={name.id}>
      <Switch
        {...name}
        className="dash-daq-power-button"
        style={{ width: size, height: size, ...(props.on ? props.onButtonStyle : props.offButtonStyle) }}
        disabled={props.disabled}
        on={props.on}
        turn={(on) => props.setProps({ on })}
      >
        <svg viewBox="-24 -24 48 48" aria-hidden>
          <circle r={20} />
          <path d="M0-10.5V-1M-5.6-6.4A9 9 0 1 0 5.6-6.4" />
        </svg>
      </Switch>
    </Frame>
  );
}
