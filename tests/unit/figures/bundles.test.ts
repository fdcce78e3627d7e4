import { readFileSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { bundlesFor, isTraceType, PARTIAL_BUNDLES } from "../../../components/dcc/graph/bundles.ts";
import { typesIn } from "../../../components/dcc/graph/prepare.ts";

const PLOTLY = "node_modules/plotly.js";

test("each partial bundle lists the types that plotly.js builds it from, and they are in order of size", () => {
  for (const [name, types] of Object.entries(PARTIAL_BUNDLES)) {
    const modules = [...readFileSync(`${PLOTLY}/lib/index-${name}.js`, "utf8").matchAll(/'\.\/(\w+)'/g)];
    const built = modules.map(([, module]) => (module === "core" ? "scatter" : module));
    expect([...types, "calendars"].sort()).toEqual(built.sort());
  }
  const sizes = Object.keys(PARTIAL_BUNDLES).map((name) => statSync(`${PLOTLY}/dist/plotly-${name}.min.js`).size);
  expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
});

test("every trace type of plotly.js is known", () => {
  const { traces } = JSON.parse(readFileSync(`${PLOTLY}/dist/plot-schema.json`, "utf8"));
  expect(Object.keys(traces).filter((type) => !isTraceType(type))).toEqual([]);
});

test.each([
  [["scatter", "bar"], false, "basic"],
  [["histogram"], false, "finance"],
  [["histogram", "box"], false, "cartesian"],
  [["bar", "scattergl"], false, "full"],
  [["scattergl"], true, "strict"],
  [["surface"], true, "gl3d"],
])("%j, with eval forbidden: %s, takes the %s bundle", (types, forbidsEval, bundle) => {
  expect(bundlesFor(types, forbidsEval)[0]).toBe(bundle);
});

test("the types of frames and of the figure's own buttons count", () => {
  const buttons = [{ args: ["type", "surface"] }, { args: [{ type: ["box"] }] }, { args: [{ "xaxis.type": "log" }] }];
  const figure = {
    data: [{ type: "line" }],
    frames: [{ data: [{ type: "bar" }] }],
    layout: { updatemenus: [{ buttons }] },
  };
  expect(typesIn(figure)).toEqual(["scatter", "bar", "surface", "box"]);
});
