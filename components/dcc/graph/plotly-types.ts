/** The part of plotly.js that the graph uses. Names with an underscore are its internals, which the browser tests hold in place. */
import type { Attributes } from "./attributes.ts";

/** A figure as plotly.js gets it, and may change it. */
export interface Drawing {
  data: Attributes[];
  layout: Attributes;
  frames?: Attributes[];
}

export interface FullAxis {
  readonly type: string;
  readonly range: readonly unknown[];
  /** From a value of `range` to a number on a linear scale, and back. */
  readonly r2l: (value: unknown) => number;
  readonly l2r: (value: number) => unknown;
}

export interface PlotElement extends HTMLElement, Drawing {
  /** The figure with all defaults filled in. */
  _fullData: Attributes[];
  _fullLayout: Attributes & { _preGUI: Attributes; _tracePreGUI: Record<string, Attributes | undefined> };
  /** The points that the pointer is on. */
  _hoverdata?: Attributes[];
  _transitionData?: { _frameQueue?: unknown[] };
  on(event: string, listener: (data: never) => void): void;
}

export interface Plotly {
  newPlot(element: HTMLElement, figure: Drawing & { config: Attributes }): Promise<unknown>;
  react(element: PlotElement, figure: Drawing): Promise<unknown>;
  redraw(element: PlotElement): Promise<unknown>;
  relayout(element: PlotElement, changes: Attributes): Promise<unknown>;
  restyle(element: PlotElement, changes: Attributes, traces: readonly number[]): Promise<unknown>;
  purge(element: HTMLElement): void;
}
