/** Which days may be chosen. Clicks, typing and links all ask here. */
import { FIRST_DAY, LAST_DAY, nightsBetween, readDay, type Day } from "./days.ts";
import { formatDay } from "./format-day.ts";
import type { PickerProps } from "./picker-props.ts";

export interface Limits {
  readonly min: Day;
  readonly max: Day;
  readonly disabled: ReadonlySet<Day>;
}

/** The day in a prop that an author wrote. An empty prop has none. */
export function dayIn(prop: string, value: unknown): Day | undefined {
  const day = readDay(value);
  if (day !== undefined || value === undefined || value === null || value === "") return day;
  const found = value instanceof Date ? "a Date, whose day depends on the time zone" : JSON.stringify(value);
  throw new TypeError(`A date picker's ${prop} is ${found}. Give a day of the calendar as text, such as "2024-03-31".`);
}

export function initialMonthOf({ initial_visible_month: month }: PickerProps): Day | undefined {
  return readDay(`${month ?? ""}-01`) ?? dayIn("initial_visible_month", month);
}

export function limitsOf(props: Pick<PickerProps, "min_date_allowed" | "max_date_allowed" | "disabled_days">): Limits {
  return {
    min: dayIn("min_date_allowed", props.min_date_allowed) ?? FIRST_DAY,
    max: dayIn("max_date_allowed", props.max_date_allowed) ?? LAST_DAY,
    disabled: new Set(props.disabled_days.flatMap((day) => dayIn("disabled_days", day) ?? [])),
  };
}

/** Throws for a setting that is no day, so that the author hears of it when the layout is read. */
export function checkSettings(props: PickerProps): void {
  limitsOf(props);
  initialMonthOf(props);
}

export function isAllowed(day: Day, { min, max, disabled }: Limits): boolean {
  return day >= min && day <= max && !disabled.has(day);
}

export function acceptsFromLink(value: unknown, props: PickerProps): boolean {
  const day = readDay(value);
  return value === null || (day !== undefined && day === value && isAllowed(day, limitsOf(props)));
}

/** Tells the user why the day cannot be chosen, if it cannot. */
export function refusalOf(day: Day, limits: Limits, format: string): string | undefined {
  if (day < limits.min) return `Choose ${formatDay(limits.min, format)} or later.`;
  if (day > limits.max) return `Choose ${formatDay(limits.max, format)} or earlier.`;
  return limits.disabled.has(day) ? `${formatDay(day, format)} is not available. Choose another day.` : undefined;
}

/** The same for the end of a range. */
export function refusalOfEnd(start: Day | undefined, end: Day | undefined, nights: number): string | undefined {
  if (!start || !end || nightsBetween(start, end) >= Math.max(nights, 0)) return undefined;
  if (nights <= 0) return "Choose an end that is not before the start.";
  return `Choose an end at least ${nights} ${nights === 1 ? "day" : "days"} after the start.`;
}
