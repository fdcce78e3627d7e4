"use client";
import { useEffectEvent, useLayoutEffect, useRef, useState, type CSSProperties, type ReactNode } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { classNames } from "../../class-names.ts";
import { read } from "./attributes.ts";
import type { EventValues, GraphEvents } from "./event-types.ts";
import { extended } from "./extend.ts";
import type { AnimationOptions, Extension, Figure, GraphConfig } from "./figure-types.ts";
import { LoadError } from "./load.ts";
import { Painter } from "./painter.ts";
import { Preload } from "./preload.tsx";
import { ownSize } from "./size.ts";

export interface GraphProps extends GraphEvents {
  /** What to draw: plotly.js's `data`, `layout` and `frames`. Default: `{ data: [], layout: {}, frames: [] }`. */
  figure: Figure;
  /** Options of plotly.js, such as `displayModeBar`. Default: none. */
  config?: GraphConfig;
  /** Adds points at the end of traces: `[{ y: [[4, 5]] }, [0], maxPoints]`. They move into `figure`, and this is empty again. Default: none. */
  extendData?: Extension;
  /** As `extendData`, at the start of traces. Default: none. */
  prependData?: Extension;
  /** Whether it follows its container: `true` even if the figure has a size, `"auto"` on the sides that the figure leaves open. Default: `"auto"`. */
  responsive: boolean | "auto";
  /** Moves points and axes smoothly to each new figure. Default: `false`. */
  animate: boolean;
  /** The duration and easing of `animate`. Default: `{ frame: { redraw: false }, transition: { duration: 750, ease: "cubic-in-out" } }`. */
  animation_options: AnimationOptions;
  /** Empties `hoverData` when the pointer leaves a point. Default: `false`. */
  clear_on_unhover: boolean;
  /** Typesets text between `$` signs as LaTeX. Default: `false`. */
  mathjax: boolean;
  /** What a screen reader calls it. Default: the figure's title. */
  "aria-label"?: string;
  /** Classes for the element around the plot. Default: none. */
  className?: string;
  /** Styles for the element around the plot, such as its `height`. Default: none. */
  style?: CSSProperties;
}

function titleOf(figure: Figure): string | undefined {
  const title = read(figure, "layout.title.text") ?? read(figure, "layout.title");
  return typeof title === "string" ? title.replace(/<[^>]*>/g, " ") : undefined;
}

/** Moves added points into `figure`, where a patch, a callback's state and a later mount all find them. Gives the error if it cannot. */
function useExtensions({ figure, extendData, prependData, setProps }: ViewProps<GraphProps>): unknown {
  const [failure, setFailure] = useState<{ figure: Figure; error: unknown }>();
  useLayoutEffect(() => {
    if (!extendData && !prependData) return;
    let next = figure;
    try {
      if (prependData) next = extended(next, prependData, "prependData");
      if (extendData) next = extended(next, extendData, "extendData");
    } catch (error) {
      setFailure({ figure: next, error });
    }
    setProps({ figure: next, extendData: null, prependData: null });
  }, [figure, extendData, prependData, setProps]);
  return failure?.figure === figure ? failure.error : undefined;
}

export function GraphView(props: ViewProps<GraphProps>): ReactNode {
  const { id, figure, mathjax, responsive, className, style, setProps } = props;
  const frame = useRef<HTMLDivElement>(null);
  const painter = useRef<Painter>(null);
  const [drawError, setDrawError] = useState<unknown>();
  const error = useExtensions(props) ?? drawError;

  const report = useEffectEvent((events: EventValues) => setProps(events));
  useLayoutEffect(() => {
    if (!frame.current) return;
    const created = new Painter(frame.current, { report: (events) => report(events), settle: setDrawError });
    painter.current = created;
    return () => created.close();
  }, []);
  useLayoutEffect(() => painter.current?.update(props));

  return (
    <div
      id={id}
      role="figure"
      aria-label={props["aria-label"] ?? titleOf(figure)}
      className={classNames("dash-graph", className)}
      data-fills={responsive === true ? "" : undefined}
      style={{ ...ownSize(props), ...style }}
    >
      <div ref={frame} className="dash-graph-frame" />
      {error !== undefined && (
        <p role="alert" className="dash-broken">
          This Graph could not be drawn: {error instanceof Error ? error.message : "plotly.js gave no reason."}{" "}
          {error instanceof LoadError && (
            <button type="button" className="dash-button" onClick={() => painter.current?.schedule()}>
              Try again
            </button>
          )}
        </p>
      )}
      <Preload figure={figure} mathjax={mathjax} />
    </div>
  );
}
