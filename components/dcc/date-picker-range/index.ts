import { defineComponent, oneOf } from "../../../dash-runtime/client/index.ts";
import { acceptsFromLink, checkSettings, dayIn, refusalOfEnd } from "../date-picker/limits.ts";
import { DAY, PICKER_DEFAULTS, PICKER_KINDS } from "../date-picker/picker-props.ts";
import { DatePickerRangeView } from "./date-picker-range-view.tsx";

/** A first and a last day, typed or chosen from a calendar. Each is the text `"YYYY-MM-DD"`, the same in every time zone. */
export const DatePickerRange = defineComponent({
  name: "DatePickerRange",
  view: DatePickerRangeView,
  defaults: {
    ...PICKER_DEFAULTS,
    minimum_nights: 1,
    updatemode: "singledate",
    show_outside_days: false,
    number_of_months_shown: 2,
  },
  kinds: {
    ...PICKER_KINDS,
    start_date: DAY,
    end_date: DAY,
    minimum_nights: "number",
    updatemode: oneOf("singledate", "bothdates"),
    start_date_placeholder_text: "string",
    end_date_placeholder_text: "string",
    start_date_id: "string",
    end_date_id: "string",
  },
  persisted: ["start_date", "end_date"],
  accepts: (prop, value, props) => (prop !== "start_date" && prop !== "end_date") || acceptsFromLink(value, props),
  derive(props, given) {
    checkSettings(props);
    const start_date = dayIn("start_date", props.start_date);
    const end_date = dayIn("end_date", props.end_date);
    // `accepts` sees a link's days one at a time. Only here do they meet, and an end that does not suit the start goes.
    const isLinked = "persistence_type" in props && props.persistence_type === "url";
    const dropsEnd = isLinked && refusalOfEnd(start_date, end_date, given.minimum_nights ?? 0) !== undefined;
    return {
      ...(props.start_date !== undefined && { start_date }),
      ...(props.end_date !== undefined && { end_date: dropsEnd ? undefined : end_date }),
    };
  },
});
