import type { Config, Data, Layout } from "plotly.js";
import { callback, dcc, patch, type Figure, type GraphConfig, type SelectedData } from "tsdash";
import { expectTypeOf, test } from "vitest";

const chart = dcc.Graph.id("chart");

test("a figure that was built ahead needs no annotation or cast", () => {
  interface Row {
    name: string;
  }
  const scatter = (rows: Row[]) => ({
    data: [
      {
        type: "scatter",
        mode: "markers",
        x: [new Date()],
        y: new Float64Array(1),
        customdata: rows,
        line: { dash: "dot" },
      },
      { type: "heatmap", z: [[1, null]], colorscale: [[0, "red"]] },
      { type: "sankey", link: { source: [0] } },
    ],
    layout: { title: "Sales", xaxis: { type: "log", title: { text: "x" } }, yaxis2: { overlaying: "y" } },
  });
  callback({ output: chart.figure }, () => scatter([]));
  callback({ output: chart.figure }, () => ({ data: [{ type: "table", header: { values: ["a"] } }] }));
  expectTypeOf(scatter).returns.toExtend<Figure>();
});

test("values that are typed by @types/plotly.js fit", () => {
  const figure = (data: Data[], layout: Partial<Layout>): Figure => ({ data, layout });
  const config = (given: Partial<Config>): GraphConfig => given;
  expectTypeOf([figure, config]).items.toBeFunction();
});

test("what is no figure is an error", () => {
  // @ts-expect-error -- text
  callback({ output: chart.figure }, () => "a figure");
  // @ts-expect-error -- a trace without its list
  callback({ output: chart.figure }, () => ({ data: { y: [1] } }));
  // @ts-expect-error -- a height in words
  callback({ output: chart.figure }, () => ({ layout: { height: "tall" } }));
});

test("patches and extensions are typed", () => {
  callback({ output: chart.figure }, () => patch(chart.figure).at("data", 0, "y").append(3));
  callback({ output: chart.figure }, () => patch(chart.figure).at("layout", "title", "text").assign("New"));
  callback({ output: chart.figure }, () => patch(chart.figure).at("layout", "yaxis2", "side").assign("right"));
  callback({ output: chart.extendData }, () => [{ y: [[1]] }, [0], 100]);
  callback({ output: chart.extendData }, async () => ({ y: [[1]] }));
});

test("event data may be empty", () => {
  callback({ inputs: { selected: chart.selectedData, view: chart.relayoutData } }, ({ selected, view }) => {
    expectTypeOf(selected).toEqualTypeOf<SelectedData | null>();
    expectTypeOf(view?.["xaxis.range[0]"]).toEqualTypeOf<string | number | undefined>();
  });
});
