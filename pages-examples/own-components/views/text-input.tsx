"use client";
import type { ViewProps } from "tsdash/client";

export interface TextInputProps {
  label: string;
  value: string;
}

export function TextInputView({ id, label, value, setProps }: ViewProps<TextInputProps>) {
  return (
    <label>
      {label}{" "}
      <input
        id={id}
        className="dash-field"
        value={value}
        onChange={(event) => setProps({ value: event.target.value })}
      />
    </label>
  );
}
