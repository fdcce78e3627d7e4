"use client";
import { RgbaColorPicker } from "react-colorful";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { Frame } from "../panel/frame.tsx";
import type { ControlProps } from "../panel/props.ts";
import { useDraft } from "../panel/use-draft.ts";
import { useName } from "../panel/use-name.ts";
import { parseNumber, pixels } from "../scale/numbers.ts";
import { complete, parseHex, type Color } from "./color.ts";

export interface ColorPickerProps extends ControlProps {
  /** The colour, as `{ hex }` or `{ rgb: { r, g, b, a } }`. What the user picks has both. Default: none. */
  value?: Color;
  /** The width in pixels. Default: `225`. */
  size: number;
}

const CHANNELS = [
  ["r", "Red"],
  ["g", "Green"],
  ["b", "Blue"],
  ["a", "Alpha"],
] as const;

interface FieldProps {
  readonly name: string;
  readonly caption: string;
  readonly text: string;
  readonly inputMode: "text" | "decimal";
  readonly commit: (text: string) => void;
}

/** Keeps what is typed until Enter or a move elsewhere: on its way, a colour's text spells other colours. */
function Field({ name, caption, text, inputMode, commit }: FieldProps) {
  const { field } = useDraft(text, commit);
  return (
    <label>
      <input {...field} className="dash-field" aria-label={name} inputMode={inputMode} />
      {caption}
    </label>
  );
}

export function ColorPickerView(props: ViewProps<ColorPickerProps>) {
  const { name, frame } = useName(props, "Colour");
  const size = pixels(props.size, 120);
  const { hex, rgb } = complete(props.value);
  const pick = (changes: Partial<Color["rgb"]>) => {
    if (changes) props.setProps({ value: complete({ rgb: { ...rgb, ...changes } }) });
  };
  return (
    <Frame ref={frame} of={props}>
      <fieldset {...name} className="dash-daq-color-picker" style={{ width: size }} disabled={props.disabled}>
        <RgbaColorPicker
          color={rgb}
          onChange={pick}
          inert={props.disabled}
          style={{ width: "auto", height: Math.round(size / 2) + 48 }}
        />
        <div className="dash-daq-color-fields">
          <span className="dash-daq-swatch" style={{ color: `rgb(${rgb.r} ${rgb.g} ${rgb.b} / ${rgb.a})` }} />
          <Field name="Hex" caption="Hex" text={hex} inputMode="text" commit={(text) => pick(parseHex(text))} />
          {CHANNELS.map(([channel, name]) => (
            <Field
              key={channel}
              name={name}
              caption={channel.toUpperCase()}
              text={String(rgb[channel])}
              inputMode="decimal"
              commit={(text) => {
                const amount = parseNumber(text);
                if (amount !== undefined) pick({ [channel]: amount });
              }}
            />
          ))}
        </div>
      </fieldset>
    </Frame>
  );
}
