/** How a pointer and the keys turn a knob. */
import { decimals, magnitude, powerOfTen } from "../scale/numbers.ts";
import { snap, type Scale } from "../scale/scale.ts";

/** The power of ten that gives a scale about a hundred steps. */
const naturalExponent = ({ span }: Scale) => (span > 0 ? Math.max(-300, magnitude(span * 3) - 2) : 0);

export const digitsOf = (scale: Scale, digits: number | undefined) => decimals(digits ?? -naturalExponent(scale));

const resolution = (scale: Scale, digits: number | undefined) =>
  powerOfTen(digits === undefined ? naturalExponent(scale) : -decimals(digits));

export const valueAtPosition = (scale: Scale, position: number, digits: number | undefined) =>
  snap(scale, scale.pointAt(position), resolution(scale, digits));

/** A knob has stops: a pointer that goes on through the gap does not take it from one end to the other. */
export const stopped = (last: number, next: number) => (Math.abs(next - last) > 0.5 ? Math.round(last) : next);

const STEPS: Readonly<Record<string, number>> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -Infinity,
  End: Infinity,
};

/** Nothing, for a key that does not turn it. */
export function valueAfterKey(scale: Scale, value: number, key: string, digits: number | undefined) {
  const steps = STEPS[key];
  const finest = resolution(scale, digits);
  return steps && snap(scale, value + steps * Math.max(finest, powerOfTen(naturalExponent(scale))), finest);
}
