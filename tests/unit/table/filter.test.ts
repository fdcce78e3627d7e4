import fc from "fast-check";
import { parseFilterQuery, queryRows, type FilterNode } from "tsdash";
import { describe, expect, test } from "vitest";
import { compile } from "../../../components/table/filter/evaluate.ts";
import {
  clausesOf,
  partBeyond,
  printCell,
  readCell,
  withPart,
} from "../../../components/table/filter/header-filters.ts";
import { isPrime } from "../../../components/table/filter/is-prime.ts";
import { print } from "../../../components/table/filter/print.ts";
import { CHECKS, field, join, literal, RELATIONS } from "../../../components/table/filter/syntax.ts";
import { seeded } from "./support.ts";

function tree(query: string): FilterNode {
  const parsed = parseFilterQuery(query);
  if (!parsed.valid || !parsed.structure) throw new Error(`${query}: ${JSON.stringify(parsed)}`);
  return parsed.structure;
}

const passing = (query: string, values: unknown[]) => values.filter((a) => compile(tree(query))({ a }));

describe("the language", () => {
  test.each<[string, unknown[], unknown[]]>([
    ["{a} = 1", [1, "1", "1.0", 1n], [2, null, true, "one"]],
    ["  {a}eq 1  ", [1], [0]],
    ["{a}!=1", [2, null, undefined, "x"], [1]],
    ["{a} ne 1", [2], [1]],
    ["{a} < 1", [0, -1, "0.5"], [1, null, undefined, "", NaN, "abc", false]],
    ["{a} le 0", [0], [null, "", 1]],
    ["{a} >= 0", [0, Infinity], [null, "", -1]],
    ["{a} gt 1e3", [1001], [1000]],
    ["{a} ge -1.5 && {a} lt 0", [-1.5], [0, -2]],
    ["{a} = 0", [0, -0], [null, "", false]],
    ["{a} > m", ["n"], ["a", "N", 5]],
    ["{a} i> m", ["n", "N"], ["A"]],
    ["{a} i< 10", [9], [10, 11]],
    ["{a} i= 1e21", [1e21], [1]],
    ['{a} = "007"', ["007", 7], ["7"]],
    ["{a} = 12345678901234567891", ["12345678901234567891", 12345678901234567891n], ["12345678901234567890"]],
    ["{a} = ''", [""], [null, 0]],
    ['{a} = `it\'s "so"`', ['it\'s "so"'], ["it"]],
    ["{a} = 'a\\'b\\\\'", ["a'b\\"], ["a'b"]],
    ["{a} = New\\ York", ["New York"], ["New"]],
    ["{a} = true", [true, "true"], [false, 1]],
    ["{a} ieq ÉCOLE", ["école"], ["ecole"]],
    ["{a} seq a", ["a"], ["A"]],
    ["{a} contains 00", ["007", 100], ["7", 0, null]],
    ["{a} contains nul", ["null"], [null, undefined]],
    ["{a} icontains AB", ["cab"], ["ba"]],
    ["{a} scontains AB", ["CAB"], ["cab"]],
    ["{a} datestartswith 2020-1", ["2020-01-05", new Date("2020-01-31T23:00Z")], ["2020-10-05", null, "soon"]],
    ["{a} datestartswith '2020-01-05 10'", ["2020-01-05T10:30:00"], ["2020-01-05"]],
    ["{a} >= 2020", ["2020-01-01", "2021-05-01"], ["2019-12-31"]],
    ["{a} > '2020-01-05 10:00'", ["2020-01-05T10:30"], ["2020-01-05T09:30"]],
    ["{a} is blank", ["", null, undefined], [0, "a", false]],
    ["{a} is nil", [null, undefined], ["", 0]],
    ["{a} is bool", [false], [0, null]],
    ["{a} is num", [0, 1n], ["1", null, NaN]],
    ["{a} is str", [""], [1, null]],
    ["{a} is object", [{}, []], [null, "a"]],
    ["{a} is even", [0, -2], [null, 1, 2.5, ""]],
    ["{a} IS ODD", [1, -3], [null, 2, 1.5]],
    ["{a} is prime", [2, 97, 9007199254740881], [1, 0, -7, 91, 3215031751, 2.5, null]],
    ["{a} = 1 or {a} = 2 and {a} = 3", [1], [2, 3]],
    ["({a} = 1 || {a} = 2) AND {a} > 1", [2], [1]],
    ["{a}=1||{a}=2&&{a}>1", [1, 2], [3]],
    ["!({a} > 1) and !({a} is nil)", [1], [2, null]],
  ])("%s", (query, yes, no) => {
    expect(passing(query, [...yes, ...no])).toEqual(yes);
  });

  test("a column's id may hold anything, and may be compared with another column", () => {
    const rows = [{ "a.b": 2, "人 口": 1, "x}y": "z" }, { a: { b: 2 } }];
    const query = "{a.b} > {人 口} and {x\\}y} = z and {constructor} is nil and {__proto__} is nil";
    expect(queryRows(rows, { filter_query: query }).data).toEqual([rows[0]]);
  });

  test.each([
    ["price > 5", 0, "column in braces"],
    ["{a", 0, "closing }"],
    ["{a} like b", 4, "operator"],
    ["{a} == 5", 5, "value"],
    ["{a} >", 5, "value"],
    ["{a} = 'b", 6, "closing '"],
    ["{a} = New York", 10, "quotes"],
    ["{a} is big", 7, "blank, nil"],
    ["({a} = 1", 8, '")"'],
    ["{a} = 1)", 7, "closes nothing"],
    ["{a} = 1 and", 11, "column"],
    ["!{a} = 1", 1, '"("'],
    ["{a} = b\\", 8, "backslash"],
  ])("%s is invalid, and the message says where and why", (query, position, words) => {
    expect(parseFilterQuery(query)).toEqual({ valid: false, position, message: expect.stringContaining(words) });
  });

  test("an empty query is valid and has no structure", () => {
    expect(parseFilterQuery(" \n")).toEqual({ valid: true, structure: null });
  });

  test("primes agree with trial division", () => {
    const slow = (n: number) =>
      n > 1 && ![...Array(Math.floor(Math.sqrt(n)) + 1).keys()].some((d) => d > 1 && n % d === 0);
    expect([...Array(5000).keys()].filter((n) => isPrime(BigInt(n)) !== slow(n))).toEqual([]);
  });
});

const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 5 }),
  fc.constantFrom("a", "and", "1", "1e3", "{", "\\", "'", "is nil", "> 1"),
);
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const conditionOn = (column: fc.Arbitrary<string>) =>
  fc.oneof(
    fc.record({
      type: fc.constant("unary-operator"),
      subType: fc.constantFrom(...CHECKS.map((check) => `is ${check}`)),
      left: column.map(field),
    }),
    fc.constantFrom(...RELATIONS).chain((subType) =>
      fc.record({
        type: fc.constant("relational-operator"),
        subType: fc.constant(subType),
        case: fc.constantFrom("sensitive", "insensitive"),
        left: column.map(field),
        right: fc.oneof(text.map(field), (subType.length > 2 ? text : fc.oneof(text, number)).map(literal)),
      }),
    ),
  ) as fc.Arbitrary<FilterNode>;
const nodeOn = (column: fc.Arbitrary<string>, depth = 3): fc.Arbitrary<FilterNode> =>
  depth === 0
    ? conditionOn(column)
    : fc.oneof(
        conditionOn(column),
        nodeOn(column, depth - 1).map((block): FilterNode => ({ type: "unary-operator", subType: "!", block })),
        fc
          .tuple(fc.constantFrom("&&", "||"), fc.array(nodeOn(column, depth - 1), { minLength: 2, maxLength: 3 }))
          .map(([kind, nodes]) => join(kind, nodes)),
      );
const value = fc.oneof(
  text,
  fc.double(),
  fc.bigInt(),
  fc.date(),
  fc.boolean(),
  fc.constantFrom(null, undefined, [1n], {}),
);

describe("properties", () => {
  test("a printed query reads back as the same query, which no value makes throw", () => {
    fc.assert(
      fc.property(nodeOn(fc.oneof(fc.constant("a"), text)), value, (node, a) => {
        const again = tree(print(node));
        expect(print(again)).toBe(print(node));
        expect(compile(again)({ a })).toBe(compile(node)({ a }));
      }),
      seeded,
    );
  });

  test("a single condition reads back as the very same tree", () => {
    fc.assert(
      fc.property(conditionOn(text), (node) => void expect(tree(print(node))).toEqual(node)),
      seeded,
    );
  });

  test("= and != are opposites, null has no order, and the case flag leaves numbers alone", () => {
    const holds = (operator: string, a: unknown, b: unknown) => compile(tree(`{a} ${operator} {b}`))({ a, b });
    fc.assert(
      fc.property(value, value, fc.constantFrom("", "i", "s"), number, number, (a, b, flag, x, y) => {
        expect(holds(`${flag}=`, a, b)).toBe(!holds(`${flag}!=`, a, b));
        for (const operator of ["<", "<=", ">", ">=", "=", "contains"]) expect(holds(operator, null, b)).toBe(false);
        expect([holds(`${flag}<`, x, y), holds(`${flag}=`, x, y)]).toEqual([x < y, x === y]);
      }),
      seeded,
    );
  });

  test("any text is either valid or has a position inside it", () => {
    const piece = fc.constantFrom(..."{}()'\"`\\!=<> &|a1", "{a}", " and ", " or ", "is ", "nil", "contains");
    fc.assert(
      fc.property(fc.string({ unit: piece, maxLength: 14 }), (query) => {
        const parsed = parseFilterQuery(query);
        return parsed.valid || (parsed.position >= 0 && parsed.position <= query.length);
      }),
      { ...seeded, numRuns: 5000 },
    );
  });

  // A parser that went back over the text would need hours for these.
  test.each(["(", "!(", " ", "{", "\\", "'", "1", "&", "i", "{a}=1&&"])(
    "a million times %j is read in one pass",
    (piece) => {
      const run = piece.repeat(1_000_000);
      expect(parseFilterQuery(`${run}x`).valid).toBe(false);
      expect(parseFilterQuery(`{a} = ${run}x y`).valid).toBe(false);
    },
  );

  test("nesting is bounded, and a long chain makes a shallow tree", () => {
    const nested = (depth: number) => parseFilterQuery(`${"!(".repeat(depth)}{a} = 1${")".repeat(depth)}`);
    expect([nested(16).valid, nested(17)]).toMatchObject([true, { message: expect.stringContaining("16 deep") }]);
    const depthOf = (node: FilterNode): number =>
      node.type === "logical-operator" ? 1 + Math.max(depthOf(node.left), depthOf(node.right)) : 0;
    expect(depthOf(tree(Array(1000).fill("{a} = 1").join(" or ")))).toBe(10);
  });
});

describe("a header cell", () => {
  const cell = (type, letters = "sensitive") =>
    ({ column: "a", type, case: letters }) as Parameters<typeof readCell>[1];

  test.each([
    ["text", "New York", '{a} contains "New York"'],
    ["text", "Trinidad and Tobago", '{a} contains "Trinidad and Tobago"'],
    ["text", "Le Mans", '{a} contains "Le Mans"'],
    ["text", "(2004)", '{a} contains "(2004)"'],
    ["text", "= New York", '{a} = "New York"'],
    ["text", '"> 5"', '{a} contains "> 5"'],
    ["text", "is blank", "{a} is blank"],
    ["text", "!(contains x)", "!({a} contains x)"],
    ["any", "007", "{a} contains 007"],
    ["numeric", " 5 ", "{a} = 5"],
    ["numeric", ">5 and <=10", "{a} > 5 && {a} <= 10"],
    ["datetime", "2020-03", "{a} datestartswith 2020-03"],
    ["datetime", ">= 2020-03-01", "{a} >= 2020-03-01"],
  ])("of a %s column reads %j as %s", (type, typed, query) => {
    const read = readCell(typed, cell(type));
    expect("node" in read && print(read.node!)).toBe(query);
  });

  test.each([
    ["numeric", "abc"],
    ["numeric", ">"],
    ["numeric", "> 5 and"],
    ["numeric", "> ten"],
    ["datetime", "2020-13"],
    ["text", '"open'],
    ["text", "is big"],
  ])("of a %s column finds a problem in %j", (type, typed) =>
    expect(readCell(typed, cell(type))).toHaveProperty("problem"),
  );

  test("writes its case into the query, and shows a plain value again", () => {
    const { node } = readCell("tea", cell("text", "insensitive")) as { node: FilterNode };
    expect([print(node), printCell(node, cell("text", "insensitive"))]).toEqual(["{a} icontains tea", "tea"]);
  });

  test("shows any condition as a text that means the same", () => {
    fc.assert(
      fc.property(nodeOn(fc.constant("a"), 2), fc.constantFrom("sensitive", "insensitive"), (node, letters) => {
        const read = readCell(printCell(node, cell("text", letters)), cell("text", letters));
        if (!print(node).includes("datestartswith")) expect("node" in read && print(read.node!)).toBe(print(node));
      }),
      seeded,
    );
  });

  test("changes only its own part of the query", () => {
    const query = clausesOf(parseFilterQuery("{a} > 1 and ({b} = 1 or {c} = 2) and {a} < 9 and {d} = x"), "&&");
    expect(withPart("b", tree("{b} = 2"), clausesOf(parseFilterQuery("{a} = 1 or {b} = 1"), "||"))).toBe(
      "{a} = 1 || {b} = 2",
    );
    expect(withPart("a", tree("{a} = 5 or {a} = 6"), query)).toBe(
      "({a} = 5 || {a} = 6) && ({b} = 1 || {c} = 2) && {d} = x",
    );
    expect(partBeyond(["a", "b", "c", "d"], query)).toBe("{b} = 1 || {c} = 2");
  });
});
