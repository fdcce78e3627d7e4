/** What the instruments that show a measurement have in common. */
import { formatReading } from "../scale/numbers.ts";
import type { Reading, Scale } from "../scale/scale.ts";
import type { MeterProps, WarningProps } from "./props.ts";

const BEYOND = { below: ", below the scale", above: ", above the scale", within: "" };

export const writtenValue = ({ value, digits, logarithmic }: MeterProps) => formatReading(value, digits, logarithmic);

/** `text` is the value as the instrument writes it. */
export function meterAttributes(scale: Scale, { state, held }: Reading, text: string, units = "") {
  return {
    role: "meter",
    "aria-valuemin": scale.valueAt(scale.min),
    "aria-valuemax": scale.valueAt(scale.max),
    "aria-valuenow": held,
    "aria-valuetext": state === "none" ? "No reading" : `${text} ${units}`.trim() + BEYOND[state],
    "data-state": state,
  };
}

/** It is there while empty too, so that screen readers announce it and nothing moves when it fills. */
export function Warning({ of: props, reading }: { readonly of: WarningProps; readonly reading: Reading }) {
  if (!props.exceedMessage && !props.lagingMessage) return null;
  return (
    <div className="dash-daq-warning" role="status">
      {reading.state === "above" && props.exceedMessage}
      {reading.state === "below" && props.lagingMessage}
    </div>
  );
}
