/** A figure is plotly.js's JSON. The common attributes are named for editors to offer, and every other one is accepted. */
import type { TraceType } from "./bundles.ts";

/** One of these, or any text: TypeScript widens `"markers"` to `string` in a figure that is built ahead. */
type Hint<Choices extends string> = Choices | (string & {});

export type Datum = string | number | bigint | boolean | Date | null | undefined;
/** A list or a typed array. */
export type Column<Item = Datum> = ArrayLike<Item> & object;
type Grid = Column<Datum | Column<Datum | Column>>;
type PerPoint<Item> = Item | Column<Item | null | undefined>;

type Attribute = Datum | readonly Attribute[] | Attributes | object;
interface Attributes {
  readonly [name: string]: Attribute;
}
/** The `object` lets in values whose type is an interface, which no index signature does. */
type Open<Known> = Readonly<Known> & (Attributes | object);

type Font = Open<{ family?: PerPoint<string>; size?: PerPoint<number>; color?: Attribute }>;
type Title = string | Open<{ text?: string; font?: Font }>;
type Line = Open<{ color?: Attribute; width?: PerPoint<number> }>;

/** One series of a figure. All attributes: https://plotly.com/javascript/reference/ */
export type Trace = Open<{
  /** Default: `"scatter"`. */
  type?: Hint<TraceType>;
  name?: string;
  mode?: Hint<"markers" | "lines" | "lines+markers" | "markers+text">;
  x?: Datum | Grid;
  y?: Datum | Grid;
  z?: Grid;
  /** Names for the points, by which an animation and `hoverData` follow each from one figure to the next. */
  ids?: Column;
  /** A value of your own for each point, which comes back in event data. */
  customdata?: Column<unknown>;
  text?: Datum | Grid;
  labels?: Column;
  values?: Grid;
  hovertemplate?: PerPoint<string>;
  marker?: Open<{ color?: Attribute; size?: Datum | Grid; opacity?: PerPoint<number>; line?: Line }>;
  line?: Line;
  opacity?: number;
  showlegend?: boolean;
  visible?: boolean | Hint<"legendonly">;
  xaxis?: string;
  yaxis?: string;
}>;

type Axis = Open<{
  title?: Title;
  type?: Hint<"linear" | "log" | "date" | "category">;
  range?: Column;
  tickformat?: string;
  visible?: boolean;
}>;

/** All that is not data. All attributes: https://plotly.com/javascript/reference/layout/ */
export type FigureLayout = Open<{
  title?: Title;
  xaxis?: Axis;
  yaxis?: Axis;
  width?: number;
  height?: number;
  margin?: Open<{ t?: number; r?: number; b?: number; l?: number }>;
  font?: Font;
  showlegend?: boolean;
  legend?: Open<{ title?: Title; orientation?: Hint<"h" | "v"> }>;
  barmode?: Hint<"group" | "stack" | "overlay" | "relative">;
  hovermode?: false | Hint<"closest" | "x" | "y" | "x unified" | "y unified">;
  dragmode?: false | Hint<"zoom" | "pan" | "select" | "lasso">;
  /** While this stays the same, a new figure keeps the user's zoom, selection and hidden traces. */
  uirevision?: string | number | boolean;
  annotations?: readonly Open<{ text?: string }>[];
  shapes?: readonly Open<{ type?: Hint<"line" | "rect" | "circle" | "path"> }>[];
}>;

/** What a `dcc.Graph` draws. */
export interface Figure {
  readonly data?: readonly Trace[];
  readonly layout?: FigureLayout;
  /** The states that the figure's own buttons and sliders play. */
  readonly frames?: readonly Open<{ name?: string; data?: readonly Trace[]; layout?: FigureLayout }>[];
}

/** All options: https://plotly.com/javascript/configuration-options/ */
export type GraphConfig = Open<{
  displayModeBar?: boolean | Hint<"hover">;
  staticPlot?: boolean;
  scrollZoom?: boolean | string;
  editable?: boolean;
  responsive?: boolean;
  locale?: string;
  /** A folder with your own outlines for geo figures. */
  topojsonURL?: string;
}>;

export interface AnimationOptions {
  readonly transition?: {
    /** In milliseconds. */
    readonly duration?: number;
    /** A name from plotly.js, such as `"linear"` or `"bounce-out"`. */
    readonly easing?: string;
    /** Another name for `easing`. */
    readonly ease?: string;
  };
  /** A `duration` here limits the transition's. Every step is drawn in full, whatever `redraw` says. */
  readonly frame?: { readonly duration?: number; readonly redraw?: boolean };
}

/** For each attribute, such as `y` or `"marker.size"`, one list of new values per trace. */
export type NewPoints = Readonly<Record<string, readonly Column<unknown>[]>>;

/** New points, alone or with the positions of their traces and the most points that each should keep. */
export type Extension =
  | NewPoints
  | readonly [
      points: NewPoints,
      traces?: number | readonly number[] | null,
      maxPoints?: number | Readonly<Record<string, readonly number[]>> | null,
    ];
