/** Reading and combining plotly.js attributes: nested objects, addressed by paths such as `xaxis.range[0]`. */
import { equal } from "../../../dash-runtime/client/index.ts";

export type Attributes = Record<string, unknown>;

export function isColumn(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

export function isAttributes(value: unknown): value is Attributes {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function stepsOf(path: string): string[] {
  return path.split(/[.[\]]+/).filter(Boolean);
}

export function read(from: unknown, path: string): unknown {
  return stepsOf(path).reduce(
    (value, step) =>
      typeof value === "object" && value && Object.hasOwn(value, step) ? (value as Attributes)[step] : undefined,
    from,
  );
}

/** A copy with one value replaced, which shares all that is not on the path. */
export function replaced<T extends object>(root: T, path: string, value: unknown): T {
  const [step = "", ...rest] = stepsOf(path);
  const inside = rest.length > 0 ? replaced(read(root, step) ?? {}, rest.join("."), value) : value;
  return Array.isArray(root) ? (root.with(Number(step), inside) as T) : { ...root, [step]: inside };
}

export function merged(under: Attributes, over: Attributes): Attributes {
  const entries = Object.entries(over).map(([name, value]): [string, unknown] => {
    const below = under[name];
    return [name, isAttributes(below) && isAttributes(value) ? merged(below, value) : value];
  });
  return { ...under, ...Object.fromEntries(entries) };
}

/** Makes in `live` the changes that lead from `before` to `after`, and leaves what the user has changed otherwise. */
export function carryChanges(live: object, before: object, after: object): void {
  const isNested = (value: unknown) => isAttributes(value) || (Array.isArray(value) && isAttributes(value[0]));
  for (const name of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const [own, old, next] = [live, before, after].map((from) => (from as Attributes)[name]);
    if (equal(old, next)) continue;
    const isAlike = [own, old, next].every(isNested) && read(old, "length") === read(next, "length");
    if (isAlike && name !== "customdata") carryChanges(own as object, old as object, next as object);
    else (live as Attributes)[name] = next;
  }
}
