/**
 * The steps between two figures. plotly.js's own transitions move either points or axes, in SVG only,
 * and go back to the old range when interrupted, so the graph draws the steps itself.
 */
import * as easings from "d3-ease";
import { isAttributes, isColumn, read, replaced, type Attributes } from "./attributes.ts";
import type { AnimationOptions } from "./figure-types.ts";
import type { GraphProps } from "./graph-view.tsx";
import type { FullAxis, PlotElement } from "./plotly-types.ts";

const MOVING = [
  "x",
  "y",
  "z",
  "r",
  "theta",
  "lat",
  "lon",
  "values",
  "value",
  "open",
  "high",
  "low",
  "close",
  "marker.size",
  "marker.color",
  "marker.opacity",
];

export interface Timing {
  readonly duration: number;
  readonly ease: (time: number) => number;
}

function timingOf({ transition = {}, frame = {} }: AnimationOptions): Timing {
  const name = transition.easing ?? transition.ease ?? "cubic-in-out";
  const words = (name === "linear" || name.includes("-") ? name : `${name}-in`).replace(/^linear-.*/, "linear");
  const ease = read(
    { ...easings },
    `ease-${words}`.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
  );
  if (typeof ease !== "function")
    throw new Error(`There is no easing "${name}". Use one such as "linear", "cubic-in-out" or "bounce-out".`);
  return { duration: Math.min(transition.duration ?? 750, frame.duration ?? Infinity), ease: ease as Timing["ease"] };
}

/** How to move to this figure, if at all. Its own `layout.transition` counts before the props. */
export function timingFor({ figure, animate, animation_options }: GraphProps): Timing | undefined {
  const own = read(figure, "layout.transition");
  if (!(animate || own) || matchMedia("(prefers-reduced-motion: reduce)").matches) return undefined;
  const timing = timingOf(isAttributes(own) ? { transition: { duration: 500, ...own } } : animation_options);
  return timing.duration > 0 ? timing : undefined;
}

/** What is on screen at one moment. */
export interface Pose {
  readonly data: readonly Attributes[];
  readonly axes: ReadonlyMap<string, { readonly type: string; readonly range: readonly number[] }>;
}

export function poseOf({ data, _fullLayout: layout }: Pick<PlotElement, "data" | "_fullLayout">): Pose {
  const names = Object.keys(layout).filter((name) => /^[xy]axis\d*$/.test(name));
  const measure = (axis: FullAxis) => ({ type: axis.type, range: axis.range.map((end) => axis.r2l(end)) });
  return { data: [...data], axes: new Map(names.map((name) => [name, measure(layout[name] as FullAxis)])) };
}

function mix(from: unknown, to: unknown, progress: number): unknown {
  if (typeof from === "number" && typeof to === "number" && Number.isFinite(from)) return from + (to - from) * progress;
  return isColumn(from) && isColumn(to) ? Array.from(to, (item, at) => mix(from[at], item, progress)) : to;
}

/** The trace that `trace` takes over from: the one with its `uid` or `name`, else the one at its position if that has no other heir. */
function predecessor(trace: Attributes, position: number, from: Pose, to: Pose): Attributes | undefined {
  const key = ({ uid, name }: Attributes) => uid ?? name;
  const inPlace = from.data[position];
  const namesake = [inPlace, ...from.data].find((old) => old && key(old) === key(trace));
  const found = namesake ?? (inPlace && !to.data.map(key).includes(key(inPlace)) ? inPlace : undefined);
  return (found?.type ?? "scatter") === (trace.type ?? "scatter") ? found : undefined;
}

/** Gives the traces at any `progress` from 0 to 1. Points are paired by their `ids`, else by position. */
export function tweenTraces(from: Pose, to: Pose): (progress: number) => Attributes[] {
  const steps = to.data.map((trace, position) => {
    const old = predecessor(trace, position, from, to);
    const places = isColumn(old?.ids) && new Map(Array.from(old.ids, (id, at) => [id, at]));
    const order = places && isColumn(trace.ids) && Array.from(trace.ids, (id) => places.get(id) ?? -1);
    const moves = MOVING.flatMap((path) => {
      const [start, end] = [read(old, path), read(trace, path)];
      const axis = trace[`${path}axis`];
      // Between two numbers that name categories, each step would be a new one.
      const isCategory =
        to.axes.get(`${path}axis${typeof axis === "string" ? axis.slice(1) : ""}`)?.type === "category";
      if (start === undefined || end === undefined || isCategory) return [];
      return [{ path, start: order && isColumn(start) ? order.map((at) => start[at]) : start, end }];
    });
    return (progress: number) =>
      moves.reduce((step, { path, start, end }) => replaced(step, path, mix(start, end, progress)), trace);
  });
  return (progress) => steps.map((step) => step(progress));
}

/** The layout with each axis on its way from one range to the other. */
export function tweenLayout(
  element: PlotElement,
  layout: Attributes,
  from: Pose,
  to: Pose,
  progress: number,
): Attributes {
  const step = { ...layout };
  for (const [name, { type, range }] of to.axes) {
    const old = from.axes.get(name);
    if (old?.type !== type) continue;
    const axis = element._fullLayout[name] as FullAxis;
    const ends = (mix(old.range, range, progress) as number[]).map((end) => axis.l2r(end));
    step[name] = { ...(layout[name] as object | undefined), autorange: false, range: ends };
  }
  return step;
}
