/** A `selectedData` that a callback wrote, as the attributes that draw it. */
import type { Attributes } from "./attributes.ts";
import type { SelectedData } from "./event-types.ts";
import { indicesOf } from "./points.ts";

/** The `selectedpoints` of each of `count` traces. */
export function selectedIndices({ points }: SelectedData, count: number): number[][] {
  return Array.from({ length: count }, (_, trace) =>
    points
      .filter(({ curveNumber = 0 }) => curveNumber === trace)
      .flatMap(indicesOf)
      .sort((a, b) => a - b),
  );
}

/** Its box or lasso as `layout.selections`, which only x and y axes have. */
export function outlinesOf({ range, lassoPoints }: SelectedData): Attributes[] {
  const shape = range ?? lassoPoints ?? {};
  const [xref, yref] = ["x", "y"].map((letter) => Object.keys(shape).find((axis) => axis.startsWith(letter)));
  if (!xref || !yref) return [];
  const [xs = [], ys = []] = [shape[xref], shape[yref]];
  if (range) return [{ type: "rect", xref, yref, x0: xs[0], x1: xs[1], y0: ys[0], y1: ys[1] }];
  // In a path, a date has an underscore for its space.
  const corners = xs.map((x, at) => [x, ys[at]].join().replaceAll(" ", "_"));
  return [{ type: "path", xref, yref, path: `M${corners.join("L")}Z` }];
}
