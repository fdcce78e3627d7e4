import { callback, dcc, html } from "tsdash";
import { expectTypeOf, test } from "vitest";

test("a picker's days are text or null, and a Date does not compile", () => {
  const day = dcc.DatePickerSingle.id("day");
  const range = dcc.DatePickerRange.id("range");
  callback({ inputs: { date: day.date, end: range.end_date }, output: html.P.id("out").children }, (values) => {
    expectTypeOf(values.date).toEqualTypeOf<string | null>();
    expectTypeOf(values.end).toEqualTypeOf<string | null>();
    return "";
  });
  // @ts-expect-error A Date's day depends on the time zone.
  void (<dcc.DatePickerSingle date={new Date()} />);
});
