import { expect, test } from "vitest";
import { watchedOutputs } from "../../../components/dcc/loading/targets.ts";

const outputs = new Map([
  ["chart", ["figure", "style"]],
  ["row[1]", ["value"]],
  ["rows", ["children"]],
]);

test("without targets every output counts, and with an empty record none does", () => {
  expect(watchedOutputs(outputs, undefined)).toEqual(["chart.figure", "chart.style", "row[1].value", "rows.children"]);
  expect(watchedOutputs(outputs, {})).toEqual([]);
});

test("a target names one prop, a list of props or all of them", () => {
  expect(watchedOutputs(outputs, { chart: "figure" })).toEqual(["chart.figure"]);
  expect(watchedOutputs(outputs, { chart: ["style", "config"] })).toEqual(["chart.style"]);
  expect(watchedOutputs(outputs, { chart: "*" })).toEqual(["chart.figure", "chart.style"]);
});

test("a family's name stands for its members, and not for an id that starts with it", () => {
  expect(watchedOutputs(outputs, { row: "*" })).toEqual(["row[1].value"]);
  expect(watchedOutputs(outputs, { "row[2]": "*" })).toEqual([]);
});
