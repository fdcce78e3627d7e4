/** What remains true of the event props once another figure is drawn. */
import { equal } from "../../../dash-runtime/client/index.ts";
import { isAttributes, isColumn, read, type Attributes } from "./attributes.ts";
import type { EventValues, GraphPoint, PointsData, RelayoutData, RestyleData, SelectedData } from "./event-types.ts";
import type { Drawing, FullAxis, PlotElement } from "./plotly-types.ts";
import { pointIn, samePoints, survives } from "./points.ts";

export interface Redrawn {
  readonly element: PlotElement;
  /** The author's figures, without the user's changes. */
  readonly before: Drawing;
  readonly after: Drawing;
  /** What a box or lasso that is still drawn holds now. */
  readonly outlined: SelectedData | undefined;
}

function withPoints<Data extends PointsData>(
  data: Data,
  update: (point: GraphPoint) => GraphPoint | undefined | false,
): Data | null {
  const points = data.points.flatMap((point) => update(point) || []);
  if (equal(points, data.points)) return data;
  return points.length > 0 ? { ...data, points } : null;
}

function selection(selected: SelectedData | null, { element, before, after, outlined }: Redrawn): SelectedData | null {
  if (outlined) return selected && samePoints(selected.points, outlined.points) ? selected : outlined;
  if (!selected) return null;
  const marks = ({ selectedpoints }: Attributes) => isColumn(selectedpoints);
  const stays = survives(before.data, after.data);
  // A figure with `selectedpoints` has taken over showing the selection, as in a crossfilter.
  if (after.data.some(marks)) return withPoints(selected, (point) => stays(point) && point);
  if (!element.data.some(marks)) return null;
  // By `uirevision`, plotly.js keeps the same positions selected, whatever is at them now.
  return withPoints(selected, (point) => (stays(point) ? point : pointIn(after.data, { ...point, id: undefined })));
}

/** Whether `drawn` has all that `value` says. plotly.js adds defaults, and `null` asks for the default. */
function holds(value: unknown, drawn: unknown): boolean {
  if (isAttributes(value)) return Object.entries(value).every(([name, item]) => holds(item, read(drawn, name)));
  if (Array.isArray(value))
    return (
      value.length === (read(drawn, "length") ?? 0) && value.every((item, at) => holds(item, read(drawn, String(at))))
    );
  return value === null || equal(value, drawn);
}

function layoutHolds(element: PlotElement, path: string, value: unknown): boolean {
  const drawn = read(element._fullLayout, path);
  const axis = element._fullLayout[/^([xy]axis\d*)\.range\[/.exec(path)?.[1] ?? ""] as FullAxis | undefined;
  if (!axis) return holds(value, drawn) || holds(value, read(element.layout, path));
  // A callback that answers a zoom with that range may have rounded it.
  const [from = 0, to = 0] = axis.range.map((end) => axis.r2l(end));
  return Math.abs(axis.r2l(value) - axis.r2l(drawn)) <= Math.abs(to - from) / 1000;
}

function layoutChanges(changes: RelayoutData, element: PlotElement): RelayoutData | null {
  const failed = Object.keys(changes).filter((path) => !layoutHolds(element, path, changes[path]));
  // One end of a range means nothing without the other.
  const whole = (path: string) => path.replace(/\[[01]\]$/, "");
  const kept = Object.entries(changes).filter(([path]) => !failed.map(whole).includes(whole(path)));
  return failed.length === 0 ? changes : kept.length > 0 ? (Object.fromEntries(kept) as RelayoutData) : null;
}

function stylesHold([changes, traces]: RestyleData, { _fullData: drawn, data }: PlotElement): boolean {
  return Object.entries(changes).every(([path, values]) =>
    traces.every((trace, at) => {
      const value: unknown = Array.isArray(values) ? values[at % values.length] : values;
      // Parallel coordinates wrap a constraint in one more list than they keep it in.
      const forms = [value, Array.isArray(value) ? (value[0] as unknown) : value];
      return [drawn[trace], data[trace]].some((from) => from && forms.some((form) => holds(form, read(from, path))));
    }),
  );
}

/** Each event prop as it should be now. One that still holds is the same object. */
export function reconcile(events: EventValues, redrawn: Redrawn): EventValues {
  const { clickData, hoverData, clickAnnotationData: clicked, selectedData, relayoutData, restyleData } = events;
  const { element, before, after } = redrawn;
  const stays = survives(before.data, after.data);
  const hovered = (element.matches(":hover") && element._hoverdata) || [];
  const isUnderPointer = (point: GraphPoint) =>
    hovered.some(
      ({ curveNumber, pointNumber }) => curveNumber === point.curveNumber && pointNumber === point.pointNumber,
    );
  const follow = (point: GraphPoint) => (point.id !== undefined || isUnderPointer(point)) && pointIn(after.data, point);
  const annotation = (figure: Drawing) =>
    ["text", "x", "y"].map((name) => read(figure.layout, `annotations.${clicked?.index ?? 0}.${name}`));
  return {
    // A click never follows its point, as that would count as another click.
    clickData: clickData && withPoints(clickData, (point) => stays(point) && point),
    hoverData: hoverData && withPoints(hoverData, (point) => (stays(point) ? point : follow(point))),
    clickAnnotationData: clicked && (equal(annotation(before), annotation(after)) ? clicked : null),
    selectedData: selection(selectedData ?? null, redrawn),
    relayoutData: relayoutData && layoutChanges(relayoutData, element),
    restyleData: restyleData && (stylesHold(restyleData, element) ? restyleData : null),
  };
}
