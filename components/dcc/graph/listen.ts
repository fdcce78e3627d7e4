/** plotly.js's events, as values of the event props. */
import type { ClickAnnotationData, EventValues, GraphPoint, RelayoutData, RestyleData } from "./event-types.ts";
import type { Drawing, PlotElement } from "./plotly-types.ts";
import { pointIn, readPoints, type PlotlyPoints } from "./points.ts";

export interface Listeners {
  /** A hover or click, which only the user can cause. */
  readonly pointed: (events: EventValues) => void;
  /** A change to the plot, by the user or by a call to plotly.js. */
  readonly changed: (events: EventValues) => unknown;
  readonly unhovered: () => void;
  /** The figure that an animation is on its way to. */
  readonly goal: () => Drawing | undefined;
}

/** plotly.js goes on changing the objects that it reports, and they may hold its own internals. */
function snapshot<T>(value: T): T {
  return JSON.parse(JSON.stringify(value, (name, item: unknown) => (name.startsWith("_") ? undefined : item))) as T;
}

/** plotly.js measures `bbox` from the graph's frame. A Tooltip beside the graph measures from the frame's offset parent. */
function placed(point: GraphPoint, frame: HTMLElement | null): GraphPoint {
  if (!point.bbox || !frame) return point;
  const { x0, x1, y0, y1 } = point.bbox;
  const { offsetLeft: left, offsetTop: top } = frame;
  return { ...point, bbox: { x0: x0 + left, x1: x1 + left, y0: y0 + top, y1: y1 + top } };
}

export function listen(element: PlotElement, { pointed, changed, unhovered, goal }: Listeners): void {
  const pointsOf = (event: PlotlyPoints) => {
    const points = readPoints(event, element.data).points.map((point) => placed(point, element.parentElement));
    // The values between two figures are nobody's data.
    const data = goal()?.data;
    return { points: data ? points.map((point) => ({ ...point, ...pointIn(data, point) })) : points };
  };
  element.on("plotly_hover", (event: PlotlyPoints) => pointed({ hoverData: pointsOf(event) }));
  element.on("plotly_unhover", unhovered);
  element.on("plotly_click", (event: PlotlyPoints) => pointed({ clickData: pointsOf(event) }));
  element.on("plotly_clickannotation", ({ index, annotation }: ClickAnnotationData) =>
    pointed({ clickAnnotationData: snapshot({ index, annotation }) }),
  );
  element.on("plotly_selected", (event: PlotlyPoints | undefined) => {
    if (event) changed({ selectedData: readPoints(event, element.data) });
  });
  element.on("plotly_deselect", () => changed({ selectedData: null }));
  element.on("plotly_relayout", (changes: RelayoutData) => {
    if (Object.keys(changes).length > 0) changed({ relayoutData: snapshot(changes) });
  });
  element.on("plotly_restyle", (changes: RestyleData) => changed({ restyleData: snapshot(changes) }));
}
