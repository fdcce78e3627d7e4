"use client";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { scientific, significant } from "../number-field/notation.ts";
import { NumberField, type NumberFieldProps } from "../number-field/number-field.tsx";

export interface PrecisionInputProps extends NumberFieldProps {
  /** The highest value. Default: `Number.MAX_SAFE_INTEGER`. */
  max: number;
  /** How many significant digits it shows, and rounds an entry to. Default: `2`. */
  precision: number;
}

export function PrecisionInputView(props: ViewProps<PrecisionInputProps>) {
  return (
    <NumberField of={props} notation={scientific(props.precision)} characters={significant(props.precision) + 5} />
  );
}
