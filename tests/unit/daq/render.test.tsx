import fc from "fast-check";
import type { ComponentType } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { daq } from "tsdash";
import { expect, test } from "vitest";
import { anyColor, anyLimits, anyNumber, anyScaleOptions, RUNS } from "./arbitraries.ts";

const NUMBERS = ["value", "size", "width", "height", "step", "digits", "precision", "angle", "force"];
const anyNumbers = fc.record(Object.fromEntries(NUMBERS.map((prop) => [prop, anyNumber])), { requiredKeys: [] });
const SCALED = ["Gauge", "GraduatedBar", "Knob", "Slider", "Tank", "Thermometer"];
const GEOMETRY = / (?:d|transform|viewBox|c?[xy]|r|width|height|font-size|stroke-width|style)="[^"]*"/g;

test.each(Object.keys(daq))("%s draws any numbers, in coordinates that are finite and rounded", (name) => {
  const Instrument = daq[name as keyof typeof daq] as ComponentType<Record<string, unknown>>;
  const property = fc.property(anyLimits, anyNumbers, anyScaleOptions, anyColor, (limits, numbers, scale, color) => {
    const scaled = SCALED.includes(name) && { scale, color, showCurrentValue: true, dots: true };
    const value = name === "ToggleSwitch" ? true : numbers.value;
    const markup = renderToStaticMarkup(<Instrument {...limits} {...numbers} {...scaled} value={value} />);
    expect(markup).toContain("dash-daq");
    expect(markup).not.toMatch(/NaN|Infinity|undefined|(width|height|r)="-/);
    // The colour picker's library places its pointers by division alone, on which all engines agree.
    if (name !== "ColorPicker") expect(markup.match(GEOMETRY)?.join() ?? "").not.toMatch(/\.\d{7}|\de[+-]\d/);
  });
  fc.assert(property, { ...RUNS, numRuns: 150 });
});
