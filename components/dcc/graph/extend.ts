/** `extendData` and `prependData`: a new figure with more points. */
import { isAttributes, isColumn, read, replaced } from "./attributes.ts";
import type { Extension, Figure } from "./figure-types.ts";

export type ExtensionProp = "extendData" | "prependData";

/** For each extended figure, the one that its author wrote. */
const origins = new WeakMap<Figure, Figure>();

/** Whether `next` is `previous` with more points, and not a new figure. */
export function continues(next: Figure, previous: Figure): boolean {
  return origins.get(next) === (origins.get(previous) ?? previous);
}

function joined(first: ArrayLike<unknown>, second: ArrayLike<unknown>): unknown[] {
  return Array.from(first).concat(Array.from(second));
}

export function extended(figure: Figure, extension: Extension, prop: ExtensionProp): Figure {
  const refuse = (problem: string) =>
    new Error(`${prop} ${problem}. Write it as [{ x: [[1, 2]], y: [[3, 4]] }, [0]], with one inner list per trace.`);
  const [points, traces, maxPoints] = (Array.isArray(extension) ? extension : [extension]) as unknown[];
  if (points === undefined) return figure;
  if (!isAttributes(points)) throw refuse("does not start with an object of new values");

  let data = figure.data ?? [];
  for (const [path, lists] of Object.entries(points)) {
    if (!Array.isArray(lists) || !lists.every(isColumn)) throw refuse(`needs a list of lists for "${path}"`);
    const positions = [traces ?? [...lists.keys()]].flat().map(Number);
    if (positions.length !== lists.length)
      throw refuse(`has ${lists.length} lists for "${path}" and ${positions.length} traces to put them in`);

    lists.forEach((added, at) => {
      const asked = positions[at] ?? at;
      const position = asked < 0 ? data.length + asked : asked;
      if (!data[position]) throw refuse(`names trace ${asked}, which the figure does not have`);
      const old = read(data[position], path) ?? [];
      if (!isColumn(old)) throw refuse(`cannot add to "${path}", which is not a list in trace ${asked}`);

      const limit = isAttributes(maxPoints) ? read(maxPoints[path], String(at)) : maxPoints;
      const most = typeof limit === "number" && limit >= 0 ? Math.floor(limit) : Infinity;
      const values =
        prop === "extendData"
          ? joined(old, added).slice(Math.max(0, old.length + added.length - most))
          : joined(added, old).slice(0, most);
      data = replaced(data, `${position}.${path}`, values);
    });
  }
  const next = { ...figure, data };
  origins.set(next, origins.get(figure) ?? figure);
  return next;
}
