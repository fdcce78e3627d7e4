import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { blocksOf } from "../../../components/daq/graduated-bar/blocks.ts";
import { bandsOf, colorAt } from "../../../components/daq/scale/bands.ts";
import { formatReading } from "../../../components/daq/scale/numbers.ts";
import { createScale, type Limits } from "../../../components/daq/scale/scale.ts";
import { ticksAlong, ticksOf, type ScaleOptions } from "../../../components/daq/scale/ticks.ts";
import { anyColor, anyLimits, anyNumber, anyScaleOptions, RUNS } from "./arbitraries.ts";

const labels = (limits: Limits, options?: ScaleOptions, room = 9) =>
  ticksOf(createScale(limits), options, room)
    .filter(({ label }) => label)
    .map(({ label, exponent }) => (exponent ? `${label}^${exponent}` : label))
    .join(" ");

const isShare = (share: number) => share >= 0 && share <= 1;

describe("for any numbers", () => {
  test("a reading lies on the scale, and a greater value is never drawn lower", () => {
    const property = fc.property(anyLimits, anyNumber, anyNumber, (limits, one, other) => {
      const scale = createScale(limits);
      const [lowest, highest] = [scale.valueAt(scale.min), scale.valueAt(scale.max)];
      const { position, held } = scale.read(one);
      expect([lowest, highest, held].every(Number.isFinite)).toBe(true);
      expect(isShare(position) && lowest <= held && held <= highest).toBe(true);
      if (one <= other) expect(position).toBeLessThanOrEqual(scale.read(other).position);
    });
    fc.assert(property, RUNS);
  });

  test("ticks are few, in order, and have labels that are numbers and do not collide", () => {
    const property = fc.property(
      anyLimits,
      anyScaleOptions,
      fc.integer({ min: 1, max: 40 }),
      (limits, options, room) => {
        const ticks = ticksOf(createScale(limits), options, room);
        expect(ticks.length).toBeGreaterThan(0);
        expect(ticks.length).toBeLessThan(210);
        expect(ticks.every(({ position }, at) => isShare(position) && position > (ticks[at - 1]?.position ?? -1))).toBe(
          true,
        );
        const labelled = ticks.filter(({ label }) => label);
        expect(labelled.map(({ label, exponent = "" }) => label + exponent).join()).not.toMatch(
          /NaN|Infinity|undefined/,
        );
        expect(labelled.every(({ position }, at) => position - (labelled[at - 1]?.position ?? -1) > 0.6 / room)).toBe(
          true,
        );
      },
    );
    fc.assert(property, RUNS);
  });

  test("bands and blocks stay on the scale", () => {
    const property = fc.property(anyLimits, anyColor, anyNumber, (limits, color, step) => {
      const scale = createScale(limits);
      const blocks = blocksOf(scale, step, 50);
      expect(blocks.length).toBeLessThanOrEqual(50);
      expect(blocks.at(-1)?.to).toBeCloseTo(1, 5);
      expect(
        [...bandsOf(scale, color), ...blocks].every(({ from, to }) => isShare(from) && isShare(to) && from <= to),
      ).toBe(true);
    });
    fc.assert(property, RUNS);
  });
});

test("a needle at a tick's value stands at that tick", () => {
  const whole = fc.integer({ min: -40, max: 40 });
  const property = fc.property(whole, whole, fc.constantFrom(undefined, 2, Math.E, 10), (min, max, base) => {
    const scale = createScale({ min, max, base, logarithmic: base !== undefined });
    for (const { point, position } of ticksOf(scale))
      expect(scale.read(scale.valueAt(point)).position).toBeCloseTo(position, 5);
  });
  fc.assert(property, { ...RUNS, numRuns: 200 });
});

test.each([
  [0, 10, "0 2 4 6 8 10"],
  [-10, 35, "-10 -5 0 5 10 15 20 25 30 35"],
  [50, 150, "50 75 100 125 150"],
  [0, 360, "0 60 120 180 240 300 360"],
  [-0.3, 0.3, "-0.3 -0.2 -0.1 0 0.1 0.2 0.3"],
  [3, 97, "3 20 40 60 80 97"],
  [0, 50_000, "0 10k 20k 30k 40k 50k"],
  [100_000, 100_004, "100000 100001 100002 100003 100004"],
  [10, 0, "0 2 4 6 8 10"],
  [5, 5, "5"],
  [NaN, Infinity, "0 2 4 6 8 10"],
])("the scale from %d to %d is labelled %s", (min, max, expected) => {
  expect(labels({ min, max })).toBe(expected);
});

test("wide labels side by side are fewer", () => {
  const count = (max: number) =>
    ticksAlong(createScale({ min: 0, max }), {}, 22, 2.4).filter(({ label }) => label).length;
  expect([count(7), count(0.0007)]).toEqual([8, 4]);
});

test("a logarithmic scale runs over exponents of its base, and has no place for zero or less", () => {
  const limits = { min: -2, max: 2, logarithmic: true };
  expect(labels(limits)).toBe("10^-2 10^-1 10^0 10^1 10^2");
  expect(labels({ ...limits, base: Math.E, min: 0 })).toBe("e^0 e^1 e^2");
  expect(createScale({ ...limits, base: 3 }).read(3).position).toBe(0.75);
  expect(createScale(limits).read(100)).toEqual({ position: 1, state: "within", held: 100 });
  for (const value of [0, -5])
    expect(createScale(limits).read(value)).toEqual({ position: 0, state: "below", held: 0.01 });
});

test("the author's intervals and marks decide the labels", () => {
  const limits = { min: 0, max: 24 };
  expect(labels(limits, { interval: 3 })).toBe("0 6 12 18 24");
  expect(labels(limits, { start: 3, interval: 3, labelInterval: 3 })).toBe("0 3 12 21 24");
  expect(labels(limits, { interval: 6, labelInterval: 1, custom: { 13: "Set", 99: "Off" } })).toBe("0 6 Set 18 24");
  expect(labels(limits, { custom: { 2: { label: "Low" }, 20: 0 } })).toBe("Low 0");
});

test("ranges are cut to the scale, the default fills their gaps, and a gradient blends them", () => {
  const scale = createScale({ min: 50, max: 150 });
  const ranges = { red: [200, 125], blue: [0, 75] };
  const colors = (gradient: boolean) =>
    [0, 0.5, 1].map((at) => colorAt(bandsOf(scale, { ranges, gradient, default: "gray" }), at));
  expect(colors(false)).toEqual(["blue", "gray", "red"]);
  expect(colors(true)).toEqual(["blue", "color-mix(in oklab, blue, red 51%)", "red"]);
});

test.each([
  [-0.01, 1, "0.0"],
  [1234.567, 2, "1234.57"],
  [2.5e9, 1, "2.5e9"],
  [7, -3, "7"],
  [Infinity, 1, "∞"],
  [NaN, 1, "—"],
])("%d with %d digits is written %s", (value, digits, expected) => {
  expect(formatReading(value, digits)).toBe(expected);
});
