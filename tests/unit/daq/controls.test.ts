import fc from "fast-check";
import { expect, test } from "vitest";
import { complete, hexOrRgb } from "../../../components/daq/color-picker/color.ts";
import { deflectionToward } from "../../../components/daq/joystick/deflection.ts";
import { valueAfterKey, valueAtPosition } from "../../../components/daq/knob/turning.ts";
import { cellsOf, textOf } from "../../../components/daq/led-display/segments.ts";
import { PLAIN, scientific } from "../../../components/daq/number-field/notation.ts";
import { parseNumber } from "../../../components/daq/scale/numbers.ts";
import { createScale } from "../../../components/daq/scale/scale.ts";
import { anyNumber, RUNS } from "./arbitraries.ts";

test("a knob turns only to values on its scale", () => {
  const keys = fc.constantFrom("ArrowUp", "ArrowLeft", "PageUp", "Home", "End");
  const position = fc.double({ min: 0, max: 1, noNaN: true });
  const digits = fc.option(anyNumber, { nil: undefined });
  const property = fc.property(anyNumber, anyNumber, position, keys, digits, (min, max, position, key, digits) => {
    const scale = createScale({ min, max });
    const turned = valueAtPosition(scale, position, digits);
    for (const value of [turned, valueAfterKey(scale, turned, key, digits)])
      expect(scale.read(value).state).toBe("within");
  });
  fc.assert(property, RUNS);
});

test("a knob turns in round steps, or in its digits", () => {
  const scale = createScale({ min: 0, max: 10 });
  expect([undefined, 0, 2].map((digits) => valueAtPosition(scale, 1 / 3, digits))).toEqual([3.3, 3, 3.33]);
  expect([undefined, 0].map((digits) => valueAfterKey(scale, 0.2, "ArrowUp", digits))).toEqual([0.3, 1]);
});

test("a joystick's angle is below 360, and stays as it was at the centre", () => {
  expect(deflectionToward({ x: 3, y: -1e-9 })).toEqual({ angle: 0, force: 1 });
  expect(deflectionToward({ x: 0, y: -0.25 })).toEqual({ angle: 270, force: 0.25 });
  expect(deflectionToward({ x: 0, y: 0 })).toEqual({ force: 0 });
});

test("a display gives a point to the digit before it, and shows no wrong digit", () => {
  expect(cellsOf("-.1:7..")).toEqual(["g.", "bc", ":", "abc.", "."]);
  expect(cellsOf("E?😀")).toEqual(["adefg", "adg", "adg"]);
  expect([0.1 + 0.2, -0, 1e21, NaN, undefined].map(textOf)).toEqual(["0.3", "0", "1e21", "---", ""]);
});

test("a step changes the last digit, and a step back undoes it", () => {
  const { step, write, round } = scientific(2);
  expect([step(99, 1), step(100, -1), step(-100, 1), step(0, 1)]).toEqual([100, 99, -99, 0.1]);
  expect(write(round(125))).toBe("1.3E2");
  expect(PLAIN.step(1.1, -1)).toBe(0.1);
  const property = fc.property(fc.integer().filter(Boolean), (whole) => {
    expect(step(step(whole / 1000, 1), -1)).toBe(round(whole / 1000));
  });
  fc.assert(property, RUNS);
});

test("typed text is a number only if it can mean just one", () => {
  expect([" -1.5E3 ", "0,125", ".5", "7."].map(parseNumber)).toEqual([-1500, 0.125, 0.5, 7]);
  expect(["", "-", "1,000", "0x10", "1e", "Infinity"].map(parseNumber)).toEqual(Array(6).fill(undefined));
});

test("a colour is completed from either notation, and anything else is refused", () => {
  expect(complete({ hex: "#F808" })).toEqual({ hex: "#ff8800", rgb: { r: 255, g: 136, b: 0, a: 0.53 } });
  expect(complete({ rgb: { r: 300, g: NaN, b: 15.6, a: 0 } })).toEqual({
    hex: "#ff0010",
    rgb: { r: 255, g: 0, b: 16, a: 0 },
  });
  expect([{ hex: "#abc" }, { rgb: { r: 1, g: 2, b: 3 } }].every(hexOrRgb)).toBe(true);
  expect(
    [{}, "#abc", { hex: "red;" }, { hex: "#abc", rgb: null }, { rgb: { r: "1", g: 2, b: 3 } }].some(hexOrRgb),
  ).toBe(false);
});
