"use client";
import type { ReactNode } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { DatePicker } from "../date-picker/date-picker.tsx";
import type { PickerProps } from "../date-picker/picker-props.ts";

export interface DatePickerSingleProps extends PickerProps {
  /** The chosen day, as `"YYYY-MM-DD"`. Default: none. */
  date?: string;
  /** What the field says while it is empty. Default: `"Select Date"`. */
  placeholder: string;
  /** Fills a month's first and last week with the days of the months around it. Default: `true`. */
  show_outside_days: boolean;
  /** How many months the calendar shows at once. Default: `1`. */
  number_of_months_shown: number;
}

export function DatePickerSingleView(props: ViewProps<DatePickerSingleProps>): ReactNode {
  return (
    <DatePicker
      settings={props}
      fields={[{ prop: "date", value: props.date, placeholder: props.placeholder }]}
      onChange={([date = null]) => props.setProps({ date })}
    />
  );
}
