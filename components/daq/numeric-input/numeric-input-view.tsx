"use client";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { PLAIN } from "../number-field/notation.ts";
import { NumberField, type NumberFieldProps } from "../number-field/number-field.tsx";

export interface NumericInputProps extends NumberFieldProps {
  /** The highest value. Default: `10`. */
  max: number;
}

export function NumericInputView(props: ViewProps<NumericInputProps>) {
  const characters = Math.min(10, Math.max(4, String(props.min).length, String(props.max).length));
  return <NumberField of={props} notation={PLAIN} characters={characters} eager />;
}
