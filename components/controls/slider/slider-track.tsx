import { useId, useMemo, useRef, type CSSProperties, type ReactNode } from "react";
import { classNames } from "../../class-names.ts";
import { useLabel } from "../use-label.ts";
import { DirectInput } from "./direct-input.tsx";
import { MarkLabels } from "./mark-labels.tsx";
import { dotsOf, marksOf, type Mark } from "./marks.ts";
import { fractionOf, scaleOf, type Scale } from "./scale.ts";
import type { SliderTooltip, TrackProps } from "./slider-props.ts";
import { useHandles, type HandleSettings } from "./use-handles.ts";

const percent = (fraction: number) => `${Number((fraction * 100).toFixed(4))}%`;

function handleName(index: number, count: number): string {
  if (count === 2) return index === 0 ? "Minimum" : "Maximum";
  return count === 1 ? "Value" : `Value ${index + 1} of ${count}`;
}

function tooltipText({ template = "{value}", transform }: SliderTooltip, value: number): string {
  return template.replaceAll("{value}", () => String(transform ? transform(value) : value));
}

/** Half of a label at an end stands beyond the track. Its width is estimated, so that the server's HTML has the room too. */
function roomForEnds({ min, max }: Scale, marks: readonly Mark[]): CSSProperties | undefined {
  const ends = marks.filter(({ value }) => value === min || value === max);
  const longest = Math.max(0, ...ends.map(({ label }) => (typeof label === "string" ? label.length : 0)));
  return longest > 4 ? { marginInline: `min(15%, ${longest / 4}em)` } : undefined;
}

/** A slider with any number of handles. */
export function SliderTrack(props: TrackProps & HandleSettings & { readonly id?: string }): ReactNode {
  const { id, min, max, step, vertical, reverse, disabled, included, tooltip } = props;
  const scale = useMemo(() => scaleOf({ min, max, step, marks: props.marks }), [min, max, step, props.marks]);
  const marks = useMemo(() => marksOf(scale, props.marks), [scale, props.marks]);
  const { values, dragged, trackProps, onKeyDown, place } = useHandles(scale, props);
  const root = useRef<HTMLDivElement>(null);
  const handleId = useId();
  const labelId = useLabel(root, id, "[role=slider][tabindex]");
  const isRange = values.length > 1;

  const edge = vertical ? (reverse ? "top" : "bottom") : reverse ? "right" : "left";
  const positionOf = (value: number): CSSProperties => ({ [edge]: percent(fractionOf(scale, value)) });
  const low = (isRange ? values[0] : undefined) ?? scale.min;
  const high = values.at(-1) ?? scale.min;

  const directInput = (index: number) => (
    <DirectInput
      scale={scale}
      value={values[index] ?? scale.min}
      name={`Exact ${handleName(index, values.length).toLowerCase()}`}
      describedBy={labelId}
      disabled={disabled}
      onEnter={(value) => place(index, value)}
    />
  );
  // Each field stands at the end of the track where its handle is.
  const [before, after] = reverse === vertical ? [0, values.length - 1] : [values.length - 1, 0];

  return (
    <div
      ref={root}
      id={id}
      className={classNames("dash-slider", props.className)}
      style={vertical ? { height: props.verticalHeight, ...props.style } : props.style}
      data-orientation={vertical ? "vertical" : "horizontal"}
      data-from={edge}
      data-disabled={disabled || undefined}
      // A label around it would pass the click on to the number field.
      onClick={(event) => event.preventDefault()}
    >
      {props.allow_direct_input && isRange && directInput(before)}
      <div
        {...trackProps}
        className="dash-slider-track"
        style={vertical ? undefined : roomForEnds(scale, marks)}
        aria-disabled={disabled || undefined}
      >
        <div className="dash-slider-rail">
          {included && (
            <div
              className="dash-slider-range"
              style={{
                ...positionOf(low),
                [vertical ? "height" : "width"]: percent(fractionOf(scale, high) - fractionOf(scale, low)),
              }}
            />
          )}
          {dotsOf(scale, marks, props.dots).map((value) => (
            <span
              key={value}
              className="dash-slider-dot"
              style={positionOf(value)}
              data-active={(included && value >= low && value <= high) || undefined}
            />
          ))}
          {values.map((value, index) => {
            const mark = props.marks && marks.find((one) => one.value === value)?.label;
            const text = tooltip && tooltipText(tooltip, value);
            const own = handleName(index, values.length);
            const given = labelId ? undefined : props["aria-label"];
            return (
              <span
                key={index}
                id={`${handleId}${index}`}
                role="slider"
                tabIndex={disabled ? undefined : 0}
                aria-label={given === undefined ? own : isRange ? `${given} ${own}` : given}
                aria-labelledby={labelId && isRange ? `${labelId} ${handleId}${index}` : labelId}
                aria-valuemin={scale.min}
                aria-valuemax={scale.max}
                aria-valuenow={value}
                aria-valuetext={typeof mark === "string" && mark !== "" ? mark : text}
                aria-orientation={vertical ? "vertical" : "horizontal"}
                aria-disabled={disabled || undefined}
                className="dash-slider-handle"
                style={positionOf(value)}
                data-handle={index}
                data-dragged={index === dragged || undefined}
                onKeyDown={(event) => onKeyDown(event, index)}
              >
                {tooltip && (
                  <span
                    className="dash-slider-tooltip"
                    style={tooltip.style}
                    data-placement={tooltip.placement ?? (vertical ? "left" : "top")}
                    data-always={tooltip.always_visible || undefined}
                  >
                    {text}
                  </span>
                )}
              </span>
            );
          })}
        </div>
        {marks.length > 0 && <MarkLabels marks={marks} vertical={vertical} positionOf={positionOf} />}
      </div>
      {props.allow_direct_input && directInput(after)}
    </div>
  );
}
