"use client";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { Frame } from "../panel/frame.tsx";
import { useName } from "../panel/use-name.ts";
import { Slide, type SlideProps } from "../switch/switch.tsx";

export interface BooleanSwitchProps extends SlideProps {
  /** Whether it is on. Default: `false`. */
  on: boolean;
}

export function BooleanSwitchView(props: ViewProps<BooleanSwitchProps>) {
  const { name, frame } = useName(props, "Switch");
  return (
    <Frame ref={frame} of={props} color={props.color} htmlFor={name.id}>
      <Slide
        {...name}
        of={props}
        className="dash-daq-boolean-switch"
        on={props.on}
        turn={(on) => props.setProps({ on })}
      />
    </Frame>
  );
}
