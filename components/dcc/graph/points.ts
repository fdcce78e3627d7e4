/** Points of event data: reading them from plotly.js, and finding them again in a later figure. */
import { equal } from "../../../dash-runtime/client/index.ts";
import { isColumn, read, type Attributes } from "./attributes.ts";
import type { GraphPoint, SelectedData } from "./event-types.ts";

/** The attributes that say what a point is, rather than how it looks, each with its name in event data. */
const DATA_FIELDS = Object.entries({
  ...Object.fromEntries(
    ["x", "y", "z", "r", "theta", "lat", "lon", "a", "b", "c", "open", "high", "low", "close", "customdata"].map(
      (name) => [name, name],
    ),
  ),
  ids: "id",
  labels: "label",
  values: "value",
  locations: "location",
});
/** Further data of the types that compute their points. */
const OTHER_DATA = ["parents", "dimensions", "node.label", "link.source", "link.target", "link.value"];

/** In these, point number n is item n of each list. */
function hasPlainPoints({ type = "scatter" }: Attributes): boolean {
  return /^(scatter|bar|choropleth|funnel$|waterfall|candlestick|ohlc)/.test(String(type));
}

const isScalar = (value: unknown) => value === null || !["object", "function", "undefined"].includes(typeof value);

export interface PlotlyPoints extends Omit<SelectedData, "points"> {
  readonly points?: readonly Attributes[];
}

/** Plain data of an event, whose points also hold whole traces and axes. */
export function readPoints(
  { points = [], range, lassoPoints }: PlotlyPoints,
  data: readonly Attributes[],
): SelectedData {
  const readPoint = (point: Attributes): GraphPoint => {
    const plain: Attributes = {};
    for (const [name, value] of Object.entries(point)) {
      if (name === "customdata" && value !== undefined) plain[name] = value;
      else if (isScalar(value)) plain[name] = value;
      else if (/^(bbox|point(Numbers?|Index|Indices))$/.test(name) && value) plain[name] = structuredClone(value);
    }
    const customdata = read(data, `${String(point.curveNumber)}.customdata.${String(point.pointNumber)}`);
    return customdata === undefined || "customdata" in plain ? plain : { ...plain, customdata };
  };
  return {
    points: points.map(readPoint),
    ...(range && { range: structuredClone(range) }),
    ...(lassoPoints && { lassoPoints: structuredClone(lassoPoints) }),
  };
}

/** The positions in its trace of all that a point stands for. */
export function indicesOf({ pointNumbers, pointIndex, pointNumber }: GraphPoint): readonly number[] {
  const index = pointIndex ?? pointNumber;
  return pointNumbers ?? (typeof index === "number" ? [index] : []);
}

/** Whether two lists hold the same points with the same data, however they look. */
export function samePoints(a: readonly GraphPoint[], b: readonly GraphPoint[]): boolean {
  const essence = (point: GraphPoint) => [
    point.curveNumber,
    indicesOf(point),
    DATA_FIELDS.map(([, field]) => point[field]),
  ];
  return equal(a.map(essence), b.map(essence));
}

/** The point with the values that it has in `data`: at the place of its id if it has one, else at its own. */
export function pointIn(data: readonly Attributes[], point: GraphPoint): GraphPoint | undefined {
  const trace = data[point.curveNumber ?? -1];
  if (!trace || !hasPlainPoints(trace)) return undefined;
  const [own = -1] = indicesOf(point);
  const { ids } = trace;
  if (point.id !== undefined && !isColumn(ids)) return undefined;
  const isElsewhere = point.id !== undefined && isColumn(ids) && ids[own] !== point.id;
  const index = isElsewhere ? Array.from(ids).indexOf(point.id) : own;

  const moved: Attributes = { curveNumber: point.curveNumber, pointNumber: index, pointIndex: index };
  const others = Object.keys(point).map((name) => [name, name] as const);
  let exists = false;
  for (const [path, field] of [...others, ...DATA_FIELDS]) {
    const column = read(trace, path);
    if (!isColumn(column) || index < 0 || index >= column.length) continue;
    moved[field] = column[index];
    exists = true;
  }
  // A trace without `x` or `y` counts its points, and a bar has each under a second name.
  const { x = point.x, y = point.y } = moved;
  const [label, value] = trace.orientation === "h" ? [y, x] : [x, y];
  const derived = Object.entries({ x, y, label, value }).filter(([name]) => name in point);
  return exists ? { ...Object.fromEntries(derived), ...moved } : undefined;
}

/** Gives a test of whether a point of `before` is at the same place in `after`, with the same data. */
export function survives(before: readonly Attributes[], after: readonly Attributes[]): (point: GraphPoint) => boolean {
  const paths = [...DATA_FIELDS.map(([path]) => path), ...OTHER_DATA];
  const unchanged = new Map<number, boolean>();
  return (point) => {
    const { curveNumber } = point;
    // An author's stand-in, such as a first `hoverData`, names no trace to check it against.
    if (curveNumber === undefined) return true;
    const [old, next] = [before[curveNumber], after[curveNumber]];
    if (!old || !next || (old.type ?? "scatter") !== (next.type ?? "scatter") || next.visible === false) return false;
    const [index] = indicesOf(point);
    if (hasPlainPoints(next) && index !== undefined) {
      const item = (column: unknown) => (isColumn(column) ? column[index] : column);
      return DATA_FIELDS.every(([path]) => equal(item(old[path]), item(next[path])));
    }
    if (!unchanged.has(curveNumber))
      unchanged.set(
        curveNumber,
        paths.every((path) => equal(read(old, path), read(next, path))),
      );
    return unchanged.get(curveNumber) === true;
  };
}
