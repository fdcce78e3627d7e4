import type { InputProps } from "./input-view.tsx";

type Limits = Pick<InputProps, "type" | "min" | "max" | "maxLength"> & Partial<Pick<InputProps, "step" | "value">>;

/** Whether the user could have entered this value. */
export function suitsInput(value: unknown, { type, min, max, step, maxLength, value: initial }: Limits): boolean {
  if (value === null) return true;
  if (type !== "number" && type !== "range")
    return typeof value === "string" && value.length <= (maxLength ?? Infinity);
  if (typeof value !== "number" || !Number.isFinite(value) || value < Number(min) || value > Number(max)) return false;
  // As in HTML, steps are counted from `min`, or else from the first value. With no step this is NaN.
  const steps = (value - Number(min ?? initial ?? 0)) / Number(step);
  return !(Math.abs(steps - Math.round(steps)) > 1e-6);
}
