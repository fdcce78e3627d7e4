import { expect, test } from "vitest";
import { checkFigure, prepare } from "../../../components/dcc/graph/prepare.ts";

const resolve = () => "resolved";

test("every string title becomes an object, but not in the author's own data", () => {
  const customdata = [{ title: "A film" }];
  const { data, layout } = prepare(
    {
      data: [{ type: "pie", title: "Pie", titleposition: "top left", customdata }],
      layout: { scene: { zaxis: { title: "Z" } }, updatemenus: [{ buttons: [{ args: [{ "yaxis2.title": "Y" }] }] }] },
    },
    resolve,
  );
  expect(data).toEqual([{ type: "pie", title: { text: "Pie", position: "top left" }, customdata }]);
  expect(layout).toMatchObject({
    scene: { zaxis: { title: { text: "Z" } } },
    updatemenus: [{ buttons: [{ args: [{ "yaxis2.title": { text: "Y" } }] }] }],
  });
});

test("dates become UTC text, and big integers numbers", () => {
  const x = ["2024-03-01", "2024-03-01T06:30Z", "2024-03-01T00:00:00.250Z", "never"].map((text) => new Date(text));
  expect(prepare({ data: [{ x, y: new BigInt64Array([1n]), z: [[2n]] }] }, resolve).data).toEqual([
    { x: ["2024-03-01", "2024-03-01 06:30:00", "2024-03-01 00:00:00.250", null], y: new Float64Array([1]), z: [[2]] },
  ]);
});

test("CSS variables are resolved in colours and in the whole template, and text stays as it is", () => {
  const { data, layout } = prepare({ data: [{ text: ["var(--a)"], marker: { color: ["var(--a)", "red"] } }] }, resolve);
  expect(data).toEqual([{ text: ["var(--a)"], marker: { color: ["resolved", "red"] } }]);
  expect(JSON.stringify(layout)).not.toContain("var(");
});

test("an author's template lies over the theme's", () => {
  const { layout } = prepare({ layout: { template: { layout: { colorway: ["red"], font: { size: 20 } } } } }, resolve);
  expect(layout.template).toMatchObject({ layout: { colorway: ["red"], font: { size: 20, color: "resolved" } } });
});

test.each([
  [[], "Its figure is not an object"],
  [{ data: { y: [1] } }, "figure.data is not a list of traces"],
  [{ data: [null] }, "figure.data is not a list of traces"],
  [{ layout: "wide" }, "figure.layout is not an object"],
  [{ data: [{ type: "heatmapgl" }] }, 'no trace type "heatmapgl"'],
])("the figure %j is refused", (figure, message) => {
  expect(() => checkFigure(figure)).toThrow(message);
});
