"use client";
import { arrow, autoUpdate, flip, offset, shift, useFloating } from "@floating-ui/react-dom";
import { useEffect, useLayoutEffect, useRef, type CSSProperties, type ReactNode } from "react";
import { useLoading, type ViewProps } from "../../../dash-runtime/client/index.ts";
import { classNames } from "../../class-names.ts";

export interface TooltipProps {
  /** What the tooltip says. Default: none. */
  children?: ReactNode;
  /** The box to point at, in pixels from the corner of the nearest positioned ancestor. Without it nothing shows. Default: none. */
  bbox?: { readonly x0: number; readonly x1: number; readonly y0: number; readonly y1: number };
  /** Whether it shows. The Escape key turns this `false`. Default: `true`. */
  show: boolean;
  /** The side of the box that it takes, if there is room in the window. Default: `"right"`. */
  direction: "top" | "right" | "bottom" | "left";
  /** Lets the pointer reach its content, and keeps it open while the pointer is on it. Default: `false`. */
  targetable: boolean;
  /** What it says while a callback is working on its children. With `""`, the old children stay. Default: `"Loading..."`. */
  loading_text: string;
  /** The CSS colour behind the content. Default: the theme's. */
  background_color?: string;
  /** The CSS colour of the border. Default: the theme's. */
  border_color?: string;
  /** Its CSS `z-index`. Default: `1`. */
  zindex: number;
  /** A class for the bubble. Default: none. */
  className?: string;
  /** Styles for the bubble. Default: none. */
  style?: CSSProperties;
}

const GAP = 8;

export function TooltipView(props: ViewProps<TooltipProps>): ReactNode {
  const { id, bbox, show, direction, loading_text, setProps } = props;
  const waiting = useLoading(id).includes("children") && loading_text !== "";
  const open = show && bbox !== undefined;
  const pointer = useRef<HTMLSpanElement>(null);
  const { refs, x, y, placement, middlewareData, isPositioned, update } = useFloating({
    placement: direction,
    middleware: [
      offset(GAP),
      flip({ padding: GAP, crossAxis: false, fallbackAxisSideDirection: "start" }),
      shift({ padding: GAP }),
      arrow({ element: pointer, padding: GAP }),
    ],
  });
  useLayoutEffect(() => {
    const [box, bubble] = [refs.reference.current, refs.floating.current];
    return open && box && bubble ? autoUpdate(box, bubble, update) : undefined;
  }, [open, bbox, refs, update]);

  useEffect(() => {
    if (!open) return;
    const dismiss = ({ key }: KeyboardEvent) => key === "Escape" && setProps({ show: false });
    document.addEventListener("keydown", dismiss);
    return () => document.removeEventListener("keydown", dismiss);
  }, [open, setProps]);

  const { x0 = 0, x1 = 0, y0 = 0, y1 = 0 } = bbox ?? {};
  const box = { left: Math.min(x0, x1), top: Math.min(y0, y1), width: Math.abs(x1 - x0), height: Math.abs(y1 - y0) };
  const colors = { "--dash-tooltip-background": props.background_color, "--dash-tooltip-border": props.border_color };
  return (
    <div
      ref={refs.setReference}
      className="dash-tooltip-box"
      style={{ ...box, ...colors, zIndex: props.zindex }}
      data-open={open ? "" : undefined}
    >
      <div
        ref={refs.setFloating}
        id={id}
        role="tooltip"
        className={classNames("dash-popover dash-tooltip", props.className)}
        style={{ left: x, top: y, visibility: isPositioned ? undefined : "hidden", ...props.style }}
        data-side={placement}
        data-targetable={props.targetable ? "" : undefined}
      >
        {waiting && <div>{loading_text}</div>}
        <div hidden={waiting}>{props.children}</div>
        <span
          ref={pointer}
          className="dash-tooltip-arrow"
          style={{ left: middlewareData.arrow?.x, top: middlewareData.arrow?.y }}
        />
      </div>
    </div>
  );
}
