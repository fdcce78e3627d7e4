import { expect, test } from "vitest";
import { pointIn, survives } from "../../../components/dcc/graph/points.ts";
import { tweenTraces } from "../../../components/dcc/graph/tween.ts";

test("a point survives a change to other points, but one that is computed from all of them does not", () => {
  const point = { curveNumber: 0, pointNumber: 0 };
  const after = (type: string, x: number[]) => survives([{ type, x: [1, 2] }], [{ type, x }])(point);
  expect([after("bar", [1, 9]), after("bar", [9, 2]), after("bar", [])]).toEqual([true, false, false]);
  expect([after("histogram", [1, 2]), after("histogram", [1, 9])]).toEqual([true, false]);
});

test("an animation pairs traces by name and points by id, and leaves categories alone", () => {
  const axes = new Map([["xaxis", { type: "category", range: [0, 1] }]]);
  const from = { axes, data: [{ name: "a", ids: ["p", "q"], x: [2000, 2010], y: [0, 10] }] };
  const to = {
    axes,
    data: [
      { name: "new", y: [4] },
      { name: "a", ids: ["q", "r"], x: [2020, 2030], y: [20, 7] },
    ],
  };
  expect(tweenTraces(from, to)(0.5)).toEqual([to.data[0], { ...to.data[1], y: [15, 7] }]);
});

test("a point with an id is found by it, and not in a trace without ids", () => {
  const point = { curveNumber: 0, pointNumber: 0, id: "b", y: 1 };
  expect(pointIn([{ ids: ["a", "b"], y: [5, 6] }], point)).toMatchObject({ pointNumber: 1, id: "b", y: 6 });
  expect(pointIn([{ y: [5, 6] }], point)).toBeUndefined();
});
