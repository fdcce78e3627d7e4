"use client";
import type { ReactNode } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { useCounter } from "../../use-counter.ts";
import { Frame } from "../panel/frame.tsx";
import { labelText, type ControlProps } from "../panel/props.ts";
import { variables } from "../panel/theme.ts";
import { pixels } from "../scale/numbers.ts";

export interface StopButtonProps extends ControlProps {
  /** How often it has been pressed. Default: `0`. */
  n_clicks: number;
  /** The text on the button. Default: `"Stop"`. */
  buttonText: string;
  /** What stands on the button in place of `buttonText`. Default: none. */
  children?: ReactNode;
  /** The width in pixels. Default: `92`. */
  size: number;
}

export function StopButtonView(props: ViewProps<StopButtonProps>) {
  const count = useCounter(props.n_clicks);
  // The label adds to what the button says, where a <label> would replace it.
  const label = props["aria-label"] ? undefined : labelText(props.label);
  return (
    <Frame of={props}>
      <button
        id={props.id}
        type="button"
        className="dash-daq-stop-button"
        style={variables({ size: `${pixels(props.size, 32)}px` })}
        aria-label={props["aria-label"]}
        disabled={props.disabled}
        onClick={() => props.setProps({ n_clicks: count() })}
      >
        <span className="dash-daq-stop-cap">{props.children ?? props.buttonText}</span>
        {label && <span className="dash-visually-hidden">{label}</span>}
      </button>
    </Frame>
  );
}
