import { expect, test } from "vitest";
import { continues, extended } from "../../../components/dcc/graph/extend.ts";
import type { Extension } from "../../../components/dcc/graph/figure-types.ts";

const figure = {
  data: [
    { y: [1, 2], name: "a" },
    { y: new Float64Array([3]), marker: { size: [5] } },
  ],
};
const [first, second] = figure.data;

test.each<[Extension, unknown[]]>([
  [
    { y: [[7], [8]] },
    [
      { ...first, y: [1, 2, 7] },
      { ...second, y: [3, 8] },
    ],
  ],
  [
    [{ "marker.size": [[6]] }, -1],
    [first, { ...second, marker: { size: [5, 6] } }],
  ],
  [
    [{ y: [[7, 8]] }, [0], 3],
    [{ ...first, y: [2, 7, 8] }, second],
  ],
  [
    [{ y: [[7], [8]] }, null, { y: [0, 1] }],
    [
      { ...first, y: [] },
      { ...second, y: [8] },
    ],
  ],
  [{ x: [[1]] }, [{ ...first, x: [1] }, second]],
])("extendData %j adds its points", (extension, data) => {
  expect(extended(figure, extension, "extendData").data).toEqual(data);
});

test("prependData keeps the first points", () => {
  expect(extended(figure, [{ y: [[7, 8]] }, [0], 3], "prependData").data?.[0]?.y).toEqual([7, 8, 1]);
});

test.each<[unknown, string]>([
  [{ y: [1] }, 'needs a list of lists for "y"'],
  [[{ y: [[1]] }, [0, 1]], 'has 1 lists for "y" and 2 traces'],
  [[{ y: [[1]] }, [2]], "names trace 2"],
  [{ name: [["b"]] }, "is not a list in trace 0"],
  [[3], "does not start with an object"],
])("extendData %j is refused", (extension, message) => {
  expect(() => extended(figure, extension as Extension, "extendData")).toThrow(message);
});

test("a figure that was extended any number of times continues its origin, and no other", () => {
  const once = extended(figure, { y: [[1]] }, "extendData");
  const twice = extended(once, { y: [[1]] }, "extendData");
  expect([continues(twice, figure), continues(twice, once)]).toEqual([true, true]);
  expect([continues(figure, once), continues(once, { ...figure })]).toEqual([false, false]);
});
