import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { acceptsFromLink, checkSettings, dayIn } from "../date-picker/limits.ts";
import { DAY, PICKER_DEFAULTS, PICKER_KINDS } from "../date-picker/picker-props.ts";
import { DatePickerSingleView } from "./date-picker-single-view.tsx";

/** A day, typed or chosen from a calendar. It is the text `"YYYY-MM-DD"`, the same in every time zone. */
export const DatePickerSingle = defineComponent({
  name: "DatePickerSingle",
  view: DatePickerSingleView,
  main: "date",
  defaults: { ...PICKER_DEFAULTS, placeholder: "Select Date", show_outside_days: true, number_of_months_shown: 1 },
  kinds: { ...PICKER_KINDS, date: DAY },
  persisted: ["date"],
  accepts: (prop, value, props) => prop !== "date" || acceptsFromLink(value, props),
  derive(props) {
    checkSettings(props);
    const date = dayIn("date", props.date);
    return props.date === undefined ? {} : { date };
  },
});
