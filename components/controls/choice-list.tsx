import { useEffect, useEffectEvent, useId, useMemo, useRef, type ReactNode } from "react";
import { classNames } from "../class-names.ts";
import type { ChoiceProps } from "./choice-props.ts";
import { readOptions, toggled, type OptionValue } from "./options.ts";
import { useLabel } from "./use-label.ts";

interface ChoiceListProps extends ChoiceProps {
  readonly id?: string;
  readonly type: "radio" | "checkbox";
  readonly chosen: readonly OptionValue[];
  readonly onChoose: (chosen: OptionValue[]) => void;
}

/** A group of native radio buttons or checkboxes. */
export function ChoiceList({ id, type, chosen, onChoose, ...props }: ChoiceListProps): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const name = useId();
  const labelId = useLabel(
    root,
    id,
    type === "radio" ? "input:checked, :not(:has(:checked)) > label > input:enabled" : "input:enabled",
  );
  const options = useMemo(() => readOptions(props.options), [props.options]);
  const isChosen = new Set(chosen);

  // The boxes work before the page's script has loaded, and React leaves them as it finds them.
  const adopt = useEffectEvent(() => {
    const inputs = root.current?.querySelectorAll<HTMLInputElement>(":scope > label > input") ?? [];
    const changed = options.filter(({ value }, at) => inputs[at]?.checked !== isChosen.has(value));
    const values = changed.map(({ value }) => value);
    const added = values.filter((value) => !isChosen.has(value));
    if (type === "radio" ? added.length > 0 : values.length > 0)
      onChoose(type === "radio" ? added : values.reduce<OptionValue[]>(toggled, [...chosen]));
  });
  useEffect(() => adopt(), []);

  return (
    <div
      ref={root}
      id={id}
      role={type === "radio" ? "radiogroup" : "group"}
      aria-label={props["aria-label"]}
      aria-labelledby={labelId}
      className={classNames("dash-choices", type === "radio" ? "dash-radio-items" : "dash-checklist", props.className)}
      style={props.style}
      data-inline={props.inline || undefined}
    >
      {options.map(({ value, label, disabled, title }, at) => (
        <label
          key={at}
          title={title}
          className={classNames("dash-choice", props.labelClassName)}
          style={props.labelStyle}
          data-disabled={disabled || undefined}
        >
          <input
            type={type}
            name={name}
            value={String(value)}
            checked={isChosen.has(value)}
            disabled={disabled}
            autoComplete="off"
            className={props.inputClassName}
            style={props.inputStyle}
            onChange={() => onChoose(type === "radio" ? [value] : toggled(chosen, value))}
          />
          <span>{label}</span>
        </label>
      ))}
    </div>
  );
}
