import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { handlesOf, moveHandle, nearestHandle } from "../../../components/controls/slider/handles.ts";
import { dotsOf, marksOf } from "../../../components/controls/slider/marks.ts";
import { isOnScale, next, scaleOf, snap } from "../../../components/controls/slider/scale.ts";

const SEEDED = { seed: 7, numRuns: 300 };

const scales = fc
  .record({
    start: fc.integer({ min: -2000, max: 2000 }),
    step: fc.constantFrom(1, 2, 3, 5, 7, 25),
    span: fc.integer({ min: 1, max: 5000 }),
    decimals: fc.integer({ min: 0, max: 8 }),
  })
  .map(({ start, step, span, decimals }) => {
    const shifted = (whole: number) => Number(`${whole}e-${decimals}`);
    return { decimals, scale: scaleOf({ min: shifted(start), max: shifted(start + span), step: shifted(step) }) };
  });
const fractions = fc.double({ min: -0.5, max: 1.5, noNaN: true });

describe("a slider's scale", () => {
  test("takes its ends from the marks, unless they are given", () => {
    const marks = { 10: "c", [-2]: "a", 0.5: "b" };
    expect(scaleOf({ marks })).toMatchObject({ min: -2, max: 10 });
    expect(scaleOf({ marks, min: 0, step: null })).toEqual({ min: 0, max: 10, step: null, stops: [0.5, 10] });
    expect(scaleOf({})).toMatchObject({ min: 0, max: 100, step: 1 });
  });

  test("finds a step where it has none that it can use", () => {
    expect(scaleOf({ min: 0, max: 1 }).step).toBe(0.01);
    expect(scaleOf({ min: 0.001, max: 0.002, step: 0 }).step).toBe(0.00001);
    expect(scaleOf({ min: 0, max: 5, step: null }).step).toBe(1);
  });

  test("stops at steps, at marks between them and at an end that is no step", () => {
    const scale = scaleOf({ min: 0, max: 1, step: 0.1 * 3, marks: { [0.1 * 7]: "seven" } });
    const values = [0];
    for (let value = next(scale, 0, 1); value !== undefined; value = next(scale, value, 1)) values.push(value);
    expect(values).toEqual([0, 0.3, 0.6, 0.7, 0.9, 1]);
  });

  test("keeps every digit of a time in milliseconds", () => {
    expect(snap(scaleOf({ min: 1_700_000_000_001, max: 1_800_000_000_000 }), 1_712_345_678_901.2)).toBe(
      1_712_345_678_901,
    );
  });

  test("gives values without float noise, and a step there and back changes nothing", () => {
    fc.assert(
      fc.property(scales, fractions, ({ scale, decimals }, fraction) => {
        const value = snap(scale, scale.min + fraction * (scale.max - scale.min));
        expect(value).toBe(Number(value.toFixed(decimals)));
        expect(isOnScale(scale, value)).toBe(true);
        const above = next(scale, value, 1);
        expect(above === undefined ? scale.max : next(scale, above, -1)).toBe(value);
      }),
      SEEDED,
    );
  });
});

describe("automatic marks", () => {
  const labels = (min: number, max: number, step?: number) =>
    marksOf(scaleOf({ min, max, step }), undefined)
      .map(({ label }) => label)
      .join(" ");

  test("are round, with years in full and large numbers short", () => {
    expect(labels(0, 1, 0.1)).toBe("0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 1");
    expect(labels(1952, 2007, 5)).toBe("1952 1962 1972 1982 1992 2002 2007");
    expect(labels(-12, 14, 0.5)).toBe("-12 -5 0 5 10 14");
    expect(labels(0, 2_500_000)).toBe("0 500k 1M 1.5M 2M 2.5M");
    expect(labels(5, 5)).toBe("5");
  });

  test("are few, and can all be chosen", () => {
    fc.assert(
      fc.property(scales, ({ scale }) => {
        const marks = marksOf(scale, undefined);
        expect(marks.length).toBeLessThanOrEqual(12);
        expect(marks.filter(({ value }) => !isOnScale(scale, value))).toEqual([]);
      }),
      SEEDED,
    );
  });

  test("give way to null, and dots to too many steps", () => {
    expect(marksOf(scaleOf({}), null)).toEqual([]);
    expect(dotsOf(scaleOf({ max: 2 }), [], true)).toEqual([0, 1, 2]);
    expect(dotsOf(scaleOf({ max: 1e9 }), [], true)).toEqual([]);
  });
});

describe("handles", () => {
  const scale = scaleOf({ min: 0, max: 10 });

  test("that push keep their distance, also from mark to mark", () => {
    const rules = { allowCross: true, pushable: true };
    expect(moveHandle(scale, [1, 3, 9], 0, 5, rules).values).toEqual([5, 6, 9]);
    const marked = scaleOf({ step: null, marks: { 0: "", 1: "", 7.5: "", 10: "" } });
    expect(moveHandle(marked, [0, 1], 0, 10, rules).values).toEqual([7.5, 10]);
    expect(moveHandle(scale, [0, 10], 0, 5, { ...rules, pushable: 20 }).values).toEqual([0, 10]);
  });

  test("stay in order and on the scale, whatever is done to them", () => {
    const rules = fc.record({ allowCross: fc.boolean(), pushable: fc.constantFrom(false, true, 2, 1.5) });
    const moves = fc.array(fc.tuple(fc.nat(3), fractions));
    fc.assert(
      fc.property(rules, moves, (rules, moves) => {
        let values: readonly number[] = [0, 3, 6, 9];
        for (const [index, fraction] of moves) values = moveHandle(scale, values, index, fraction * 10, rules).values;
        expect(values.filter((value) => isOnScale(scale, value))).toHaveLength(4);
        const gaps = values.slice(1).map((value, at) => value - (values[at] ?? NaN));
        expect(Math.min(...gaps)).toBeGreaterThanOrEqual(Number(rules.pushable));
      }),
      SEEDED,
    );
  });

  test("that lie on each other can be parted either way", () => {
    expect([nearestHandle([4, 4], 2), nearestHandle([4, 4], 6)]).toEqual([0, 1]);
  });

  test("are as many as count or the value says", () => {
    expect(handlesOf(scale, [], undefined)).toEqual([0, 10]);
    expect(handlesOf(scale, [7, 1, 3], undefined)).toEqual([1, 3, 7]);
    expect(handlesOf(scale, [1, 2], 3)).toEqual([1, 2, 6, 10]);
    expect(handlesOf(scale, [1, 2, 3], 1)).toEqual([1, 2]);
  });
});
