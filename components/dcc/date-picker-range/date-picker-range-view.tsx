"use client";
import type { ReactNode } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { DatePicker } from "../date-picker/date-picker.tsx";
import type { PickerProps } from "../date-picker/picker-props.ts";

export interface DatePickerRangeProps extends PickerProps {
  /** The first day of the range, as `"YYYY-MM-DD"`. Default: none. */
  start_date?: string;
  /** The last day of the range, as `"YYYY-MM-DD"`. Default: none. */
  end_date?: string;
  /** The least number of days from start to end. `0` allows a range of one day. Default: `1`. */
  minimum_nights: number;
  /** Whether each date is reported as it is chosen, or only both together. Default: `"singledate"`. */
  updatemode: "singledate" | "bothdates";
  /** What an empty field says, if it has no text of its own. Default: none. */
  placeholder?: string;
  /** What the start field says while it is empty, in place of "Start Date". Default: none. */
  start_date_placeholder_text?: string;
  /** What the end field says while it is empty, in place of "End Date". Default: none. */
  end_date_placeholder_text?: string;
  /** The DOM id of the start field, for a `<label>` of its own. Default: none. */
  start_date_id?: string;
  /** The DOM id of the end field, for a `<label>` of its own. Default: none. */
  end_date_id?: string;
  /** Fills a month's first and last week with the days of the months around it. Default: `false`. */
  show_outside_days: boolean;
  /** How many months the calendar shows at once. Default: `2`. */
  number_of_months_shown: number;
}

export function DatePickerRangeView(props: ViewProps<DatePickerRangeProps>): ReactNode {
  return (
    <DatePicker
      settings={props}
      fields={[
        {
          prop: "start_date",
          value: props.start_date,
          name: "Start date",
          id: props.start_date_id,
          placeholder: props.start_date_placeholder_text ?? props.placeholder ?? "Start Date",
        },
        {
          prop: "end_date",
          value: props.end_date,
          name: "End date",
          id: props.end_date_id,
          placeholder: props.end_date_placeholder_text ?? props.placeholder ?? "End Date",
        },
      ]}
      nights={props.minimum_nights}
      holdBack={props.updatemode === "bothdates"}
      onChange={([start_date = null, end_date = null]) => props.setProps({ start_date, end_date })}
    />
  );
}
