/** From an author's figure to a copy that plotly.js understands and is free to change. */
import { isAttributes, isColumn, merged, read, type Attributes } from "./attributes.ts";
import { isTraceType } from "./bundles.ts";
import type { Figure } from "./figure-types.ts";
import type { Drawing } from "./plotly-types.ts";
import { TEMPLATE } from "./template.ts";

/** Gives the value of a CSS expression, such as `var(--dash-accent)`, in a form that plotly.js can read. */
export type ResolveCss = (expression: string, property: "color" | "font-family") => string;

/** These hold the author's own data, or another library's, where no name means what it does to plotly.js. */
const FOREIGN = new Set(["customdata", "meta", "geojson", "source", "style"]);
/** The attributes that plotly.js 3 has moved into `title`. */
const TITLE_PART = /^title(font|side|position|offset)$/;
const COLOR = /color|^sequential|^diverging/;

function typeOf(trace: unknown): string {
  const type = read(trace, "type") ?? "scatter";
  // Not a type of plotly.js, but so common in Dash apps that it counts as one.
  return type === "line" ? "scatter" : typeof type === "string" ? type : JSON.stringify(type);
}

const listAt = (from: unknown, name: string): unknown[] => [read(from, name) ?? []].flat();

/** The types that the figure's own buttons and sliders switch to, by `["type", "box"]` or `[{ type: "box" }]`. */
function switchedTypes(layout: unknown): string[] {
  return [...listAt(layout, "updatemenus"), ...listAt(layout, "sliders")]
    .flatMap((control) => [...listAt(control, "buttons"), ...listAt(control, "steps")])
    .flatMap((choice) => [listAt(choice, "args"), listAt(choice, "args2")])
    .flatMap((args) => listAt(args, args[0] === "type" ? "1" : "0.type"))
    .filter((type): type is string => typeof type === "string" && isTraceType(type));
}

/** Every trace type that a figure can show. It takes any value, as the server asks before anything is checked. */
export function typesIn(figure: unknown): string[] {
  const traces = [figure, ...listAt(figure, "frames")].flatMap((holder) => listAt(holder, "data"));
  return [...new Set([...traces.map(typeOf), ...switchedTypes(read(figure, "layout"))])];
}

export function checkFigure(figure: unknown): void {
  const shape = "A figure is { data: [trace, …], layout: { … } }.";
  if (!isAttributes(figure)) throw new Error(`Its figure is not an object. ${shape}`);
  const { data, layout } = figure;
  if (data && !(Array.isArray(data) && data.every(isAttributes)))
    throw new Error(`figure.data is not a list of traces. ${shape}`);
  if (layout && !isAttributes(layout)) throw new Error(`figure.layout is not an object. ${shape}`);
  const unknown = typesIn(figure).find((type) => !isTraceType(type));
  if (unknown !== undefined)
    throw new Error(`plotly.js has no trace type "${unknown}". Use one such as "scatter", "bar" or "heatmap".`);
}

/** plotly.js would draw a Date in each viewer's own zone, which moves a calendar day for half of the world. */
function dateText(date: Date): string | null {
  return Number.isNaN(date.getTime())
    ? null
    : date
        .toISOString()
        .replace("T", " ")
        .replace(/( 00:00:00)?\.000Z|Z/, "");
}

/** A deep copy of any attribute. `name` is the name that it has in its object. */
export function convert(value: unknown, resolve: ResolveCss, name = ""): unknown {
  if (typeof value === "string") {
    if (name === "title" || name.endsWith(".title")) return { text: convert(value, resolve) };
    if (!value.includes("var(--")) return value;
    return COLOR.test(name) ? resolve(value, "color") : name === "family" ? resolve(value, "font-family") : value;
  }
  if (typeof value === "bigint") return Number(value);
  if (typeof value !== "object" || value === null || FOREIGN.has(name)) return value;
  if (value instanceof Date) return dateText(value);
  if (Array.isArray(value)) return value.map((item) => convert(item, resolve, name));
  if (value instanceof BigInt64Array || value instanceof BigUint64Array) return Float64Array.from(value, Number);
  if (isColumn(value)) return (value as Float64Array).slice();

  const copy: Attributes = {};
  const titleParts: Attributes = {};
  for (const [key, item] of Object.entries(value)) {
    const part = TITLE_PART.exec(key)?.[1];
    if (part) titleParts[part] = convert(item, resolve);
    else if (key !== "__proto__") copy[key] = convert(item, resolve, key);
  }
  if (Object.keys(titleParts).length > 0) copy.title = { ...titleParts, ...(copy.title as object | undefined) };
  return copy;
}

export function prepare(figure: Figure, resolve: ResolveCss): Drawing {
  const copy = convert(figure, resolve) as Partial<Drawing>;
  // Both are the graph's business: it knows when data has changed, and it runs transitions itself.
  const { datarevision, transition, template, ...layout } = copy.layout ?? {};
  const headroom = { layout: { margin: { t: read(layout, "title.text") ? 56 : 32 } } };
  const defaults = merged(convert(TEMPLATE, resolve) as Attributes, headroom);
  return {
    data: (copy.data ?? []).map((trace) => (trace.type === "line" ? { ...trace, type: "scatter" } : trace)),
    layout: { ...layout, template: isAttributes(template) ? merged(defaults, template) : defaults },
    frames: copy.frames ?? [],
  };
}
