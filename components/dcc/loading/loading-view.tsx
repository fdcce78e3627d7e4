"use client";
import type { CSSProperties, ReactNode } from "react";
import { useLoading, WatchLoading, type LoadingOutputs, type ViewProps } from "../../../dash-runtime/client/index.ts";
import { classNames } from "../../class-names.ts";
import { watchedOutputs, type LoadingTargets } from "./targets.ts";
import { useSpinner } from "./use-spinner.ts";

export interface LoadingProps {
  /** What is watched, at any depth. It stays mounted while the spinner shows. Default: none. */
  children?: ReactNode;
  /** The spinner's shape. Default: `"default"`. */
  type: "default" | "graph" | "cube" | "circle" | "dot";
  /** Layout to show in place of the built-in spinner. Default: none. */
  custom_spinner?: ReactNode;
  /** The spinner's CSS colour. Default: the theme's accent. */
  color?: string;
  /** `"show"` and `"hide"` decide for the spinner, whatever is loading. Default: `"auto"`. */
  display: "auto" | "show" | "hide";
  /** The milliseconds that loading must last before the spinner shows. Default: `0`. */
  delay_show: number;
  /** The milliseconds that the spinner stays after loading has ended. Default: `0`. */
  delay_hide: number;
  /** Skips `delay_show` for loading that is under way when the component appears. Default: `true`. */
  show_initially: boolean;
  /** Watches only these descendants: for each id or family name, a prop, a list of props or `"*"`. Default: none. */
  target_components?: LoadingTargets;
  /** Covers the whole window. Default: `false`. */
  fullscreen: boolean;
  /** Names the outputs that are loading beside the spinner. Default: `false`. */
  debug: boolean;
  /** A class for the spinner. Default: none. */
  className?: string;
  /** Styles for the spinner. Default: none. */
  style?: CSSProperties;
  /** A class for the outermost element. Default: none. */
  parent_className?: string;
  /** Styles for the outermost element. Default: none. */
  parent_style?: CSSProperties;
  /** Styles for the children while the spinner shows. `{ visibility: "visible", opacity: 0.4 }` dims them. Default: none. */
  overlay_style?: CSSProperties;
  /** The spinner's name, for screen readers. Default: `"Loading"`. */
  "aria-label": string;
}

/** How many moving parts each shape has. The stylesheet draws them. */
const PARTS = { default: 5, graph: 4, cube: 4, circle: 1, dot: 3 };
const MOST_NAMED = 5;

export function LoadingView(props: ViewProps<LoadingProps>): ReactNode {
  return <WatchLoading>{(outputs) => <Cover {...props} outputs={outputs} />}</WatchLoading>;
}

function Cover(props: ViewProps<LoadingProps> & { readonly outputs: LoadingOutputs }): ReactNode {
  const { id, type, display, custom_spinner } = props;
  const outputs = new Map(props.outputs);
  const own = useLoading(id);
  if (id !== undefined && own.includes("children")) outputs.set(id, ["children"]);
  const watched = watchedOutputs(outputs, props.target_components);
  const spinning = useSpinner(watched.length > 0, props);
  const shown = display === "auto" ? spinning : display === "show";

  return (
    <div
      id={id}
      className={classNames("dash-loading", props.parent_className)}
      style={props.parent_style}
      data-loading={shown ? "" : undefined}
    >
      <div className="dash-loading-content" style={shown ? props.overlay_style : undefined}>
        {props.children}
      </div>
      {shown && (
        <div
          role="status"
          aria-label={props["aria-label"]}
          className={classNames("dash-loading-spinner", props.className)}
          style={{ color: props.color, ...props.style }}
          data-fullscreen={props.fullscreen ? "" : undefined}
        >
          {custom_spinner ?? (
            <span className="dash-loading-shape" data-type={type}>
              {Array.from({ length: PARTS[type] }, (_, part) => (
                <span key={part} style={{ "--dash-part": part } as CSSProperties} />
              ))}
            </span>
          )}
          {props.debug && watched.length > 0 && (
            <code>
              {watched.slice(0, MOST_NAMED).join(", ")}
              {watched.length > MOST_NAMED && ` and ${watched.length - MOST_NAMED} more`}
            </code>
          )}
        </div>
      )}
    </div>
  );
}
