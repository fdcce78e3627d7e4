import { expect, test } from "vitest";
import { readOptions, type Options } from "../../../components/controls/options.ts";
import { createSearch } from "../../../components/dcc/dropdown/search.ts";

const found = (options: Options, query: string, order: "index" | "original" = "index") =>
  createSearch(readOptions(options))(query, order).map(({ value }) => value);

test("options are values, objects or a record", () => {
  expect(readOptions([0, false, { value: "", label: true }])).toEqual([
    { value: 0, label: "0" },
    { value: false, label: "false" },
    { value: "", label: "true" },
  ]);
  expect(readOptions({ no: "Norway" })).toEqual([{ value: "no", label: "Norway" }]);
});

test("an option without a value is an error that says which", () => {
  expect(() => readOptions(["a", null] as never)).toThrow("options[1] has no value");
});

test("a search ignores case and accents, and wants every word", () => {
  expect(found(["São Paulo", "São Luís", "Saint Paul"], " PAUL sao")).toEqual(["São Paulo"]);
  expect(found(["a.c", "abc"], ".")).toEqual(["a.c"]);
  expect(found(["がっこう", "東京"], "京")).toEqual(["東京"]);
});

test("a search reads values, the text in JSX, and `search` in place of the label", () => {
  const options = [
    { value: "NO", label: <b>Kingdom</b> },
    { value: 2, label: "Kingdom", search: "realm" },
  ];
  expect([found(options, "no"), found(options, "king"), found(options, "realm")]).toEqual([["NO"], ["NO"], [2]]);
});

test("the best matches come first, unless the order is to be kept", () => {
  const options = ["New Guinea", "Guinea-Bissau", "Guinea"];
  expect(found(options, "guinea")).toEqual(options.toReversed());
  expect(found(options, "guinea", "original")).toEqual(options);
});

test("a search reads JSX that the server has sent in a lazy wrapper", () => {
  const label = { $$typeof: Symbol.for("react.lazy"), _payload: <b>Kingdom</b>, _init: (element: unknown) => element };
  expect(found([{ value: 1, label: label as never }], "king")).toEqual([1]);
});
