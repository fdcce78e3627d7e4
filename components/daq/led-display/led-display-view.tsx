"use client";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { Frame } from "../panel/frame.tsx";
import { nameOf, type PanelProps } from "../panel/props.ts";
import { variables } from "../panel/theme.ts";
import { pixels, round } from "../scale/numbers.ts";
import { cellsOf, DIGIT_HEIGHT, drawCells, textOf } from "./segments.ts";

export interface LEDDisplayProps extends PanelProps {
  /** A number, or a text of digits, minus signs, points, colons, spaces and simple letters. Default: none. */
  value?: number | string;
  /** The CSS colour of the lit segments. Default: none. */
  color?: string;
  /** The CSS colour behind the digits. Without it, the glass is dark behind a light colour and pale behind a dark one. Default: none. */
  backgroundColor?: string;
  /** The height of the digits in pixels. Default: `42`. */
  size: number;
}

const PADDING = 9;

export function LEDDisplayView(props: ViewProps<LEDDisplayProps>) {
  const text = textOf(props.value);
  const { lit, unlit, width } = drawCells(cellsOf(text));
  const zoom = pixels(props.size, 6) / DIGIT_HEIGHT;
  const box = { width: width + 2 * PADDING, height: DIGIT_HEIGHT + 2 * PADDING };
  return (
    <Frame of={props} color={props.color}>
      <div
        id={props.id}
        className="dash-daq-led-display"
        style={variables({ glass: props.backgroundColor })}
        role="img"
        aria-label={`${nameOf(props) ?? "Display"}: ${text.trim() || "blank"}`}
        data-glass={props.backgroundColor ? "given" : undefined}
      >
        <svg
          width={round(box.width * zoom)}
          height={round(box.height * zoom)}
          viewBox={`0 0 ${box.width} ${box.height}`}
          aria-hidden
        >
          <g transform={`translate(${PADDING + 5} ${PADDING}) skewX(-5)`}>
            <path d={unlit} opacity={0.1} />
            <path d={lit} data-lit />
          </g>
        </svg>
      </div>
    </Frame>
  );
}
