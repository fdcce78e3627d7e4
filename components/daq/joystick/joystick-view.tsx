"use client";
import { useState, type KeyboardEvent } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { Frame } from "../panel/frame.tsx";
import type { PanelProps } from "../panel/props.ts";
import { useDrag } from "../panel/use-drag.ts";
import { useName } from "../panel/use-name.ts";
import { pixels, round } from "../scale/numbers.ts";
import { ARROWS, deflectionToward, offsetOfKeys, usable } from "./deflection.ts";

export interface JoystickProps extends PanelProps {
  /** Where it was last pushed, in degrees: 0 is right and 90 is up. Default: `0`. */
  angle: number;
  /** How far it is pushed, from 0 at the centre to 1 at the rim. It springs back to 0. Default: `0`. */
  force: number;
  /** The diameter in pixels. Default: `100`. */
  size: number;
}

/** How far the stick moves, in a drawing with a radius of 50. */
const TRAVEL = 28;

export function JoystickView(props: ViewProps<JoystickProps>) {
  const { setProps } = props;
  const { angle, force } = usable(props.angle, props.force);
  const size = pixels(props.size, 24);
  const { name, frame } = useName(props, "Joystick");
  const drag = useDrag({ move: (offset) => setProps(deflectionToward(offset)), end: () => setProps({ force: 0 }) });

  const [held] = useState(() => new Set<string>());
  function onKey(event: KeyboardEvent) {
    if (!ARROWS.has(event.key)) return;
    if (event.type === "keyup") held.delete(event.key);
    // A browser's own shortcut may swallow the release.
    else if (event.altKey || event.ctrlKey || event.metaKey) return;
    else held.add(event.key);
    event.preventDefault();
    setProps(deflectionToward(offsetOfKeys(held)));
  }
  function onBlur() {
    if (held.size > 0) setProps({ force: 0 });
    held.clear();
  }

  const radians = (angle * Math.PI) / 180;
  const [x, y] = [round(TRAVEL * force * Math.cos(radians)), round(-TRAVEL * force * Math.sin(radians))];
  return (
    <Frame ref={frame} of={props}>
      <div
        {...name}
        {...drag}
        className="dash-daq-joystick"
        role="slider"
        tabIndex={0}
        aria-roledescription="joystick"
        aria-valuemin={0}
        aria-valuemax={360}
        aria-valuenow={angle}
        aria-valuetext={force > 0 ? `${Math.round(angle)} degrees, ${Math.round(force * 100)}% force` : "Centred"}
        onKeyDown={onKey}
        onKeyUp={onKey}
        onBlur={onBlur}
      >
        <svg width={size} height={size} viewBox="-50 -50 100 100" aria-hidden>
          <circle className="dash-daq-joystick-well" r={45} />
          <path
            className="dash-daq-joystick-guides"
            d="M-4-35 0-39 4-35M-4 35 0 39 4 35M-35-4-39 0-35 4M35-4 39 0 35 4"
          />
          <circle className="dash-daq-joystick-guides" r={TRAVEL} strokeOpacity={0.35} />
          <circle className="dash-daq-joystick-boot" r={13} />
          <path className="dash-daq-joystick-shaft" d={`M0 0L${x} ${y}`} />
          <g className="dash-daq-joystick-ball" transform={`translate(${x} ${y})`}>
            <circle r={18} cy={2.5} fill="black" opacity={0.25} />
            <circle r={18} />
            <circle r={12.5} fill="white" fillOpacity={0.14} stroke="black" strokeOpacity={0.18} />
          </g>
        </svg>
      </div>
    </Frame>
  );
}
