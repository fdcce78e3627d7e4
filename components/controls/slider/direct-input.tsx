import { useState, type KeyboardEvent, type ReactNode } from "react";
import type { Scale } from "./scale.ts";
import { stepped } from "./use-handles.ts";

interface DirectInputProps {
  readonly scale: Scale;
  readonly value: number;
  readonly name: string;
  readonly describedBy: string | undefined;
  readonly disabled: boolean;
  readonly onEnter: (value: number) => void;
}

/** A field for a handle's value. What is typed counts on Enter or blur, and text that is no number is dropped. */
export function DirectInput({ scale, value, name, describedBy, disabled, onEnter }: DirectInputProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  const { min, max, step, stops } = scale;
  const longest = Math.max(...[min, max, ...stops].map((one) => String(one).length));
  const decimals = step === null || Number.isInteger(step) ? 0 : String(step).length - 1;

  function enter(number: number): void {
    setDraft(undefined);
    if (Number.isFinite(number)) onEnter(number);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const { key, currentTarget: field } = event;
    if (key === "Escape") setDraft(undefined);
    if (key === "Enter" && draft !== undefined) enter(field.valueAsNumber);
    if (key !== "ArrowUp" && key !== "ArrowDown") return;
    event.preventDefault();
    enter(
      stepped(scale, Number.isFinite(field.valueAsNumber) ? field.valueAsNumber : value, key === "ArrowUp" ? 1 : -1),
    );
  }

  return (
    <input
      type="number"
      className="dash-field dash-slider-input"
      style={{ width: `calc(${Math.min(14, longest + decimals)}ch + 3 * var(--dash-space))` }}
      aria-label={name}
      aria-describedby={describedBy}
      min={min}
      max={max}
      step="any"
      autoComplete="off"
      disabled={disabled}
      value={draft ?? value}
      onChange={({ currentTarget }) => setDraft(currentTarget.value)}
      onKeyDown={onKeyDown}
      onBlur={({ currentTarget }) => draft !== undefined && enter(currentTarget.valueAsNumber)}
    />
  );
}
