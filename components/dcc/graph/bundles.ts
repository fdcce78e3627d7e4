/** The builds that plotly.js ships, and which of them a figure needs. */

/** The partial builds with their trace types, smallest first. */
export const PARTIAL_BUNDLES = {
  basic: ["scatter", "bar", "pie"],
  finance: [
    "scatter",
    "bar",
    "pie",
    "histogram",
    "candlestick",
    "ohlc",
    "funnel",
    "funnelarea",
    "indicator",
    "waterfall",
  ],
  geo: ["scatter", "scattergeo", "choropleth"],
  cartesian: [
    "scatter",
    "bar",
    "pie",
    "histogram",
    "box",
    "violin",
    "contour",
    "heatmap",
    "histogram2d",
    "histogram2dcontour",
    "image",
    "scatterternary",
  ],
  gl2d: ["scatter", "scattergl", "splom", "parcoords"],
  gl3d: ["scatter", "scatter3d", "surface", "mesh3d", "cone", "streamtube", "isosurface", "volume"],
  mapbox: ["scatter", "scattermapbox", "choroplethmapbox", "densitymapbox"],
} as const;

const ONLY_IN_FULL = [
  "barpolar",
  "carpet",
  "choroplethmap",
  "contourcarpet",
  "densitymap",
  "icicle",
  "parcats",
  "sankey",
  "scattercarpet",
  "scattermap",
  "scatterpolar",
  "scatterpolargl",
  "scattersmith",
  "sunburst",
  "table",
  "treemap",
] as const;

/** These compile code as they draw, except in the strict build. */
const NEED_EVAL: readonly string[] = ["scattergl", "splom", "parcoords", "scatterpolargl"];

type PartialBundle = keyof typeof PARTIAL_BUNDLES;
export type Bundle = PartialBundle | "full" | "strict";
export type TraceType = (typeof PARTIAL_BUNDLES)[PartialBundle][number] | (typeof ONLY_IN_FULL)[number];

export function isTraceType(type: string): boolean {
  return [...Object.values(PARTIAL_BUNDLES), ONLY_IN_FULL].some((types: readonly string[]) => types.includes(type));
}

/** Every bundle that draws these types, smallest first. */
export function bundlesFor(types: readonly string[], forbidsEval = false): [Bundle, ...Bundle[]] {
  if (forbidsEval && types.some((type) => NEED_EVAL.includes(type))) return ["strict"];
  const partial = Object.entries<readonly string[]>(PARTIAL_BUNDLES)
    .filter(([, drawn]) => types.every((type) => drawn.includes(type)))
    .map(([name]) => name as Bundle);
  const [smallest, ...others] = [...partial, "full", "strict"] as const;
  return [smallest, ...others];
}
