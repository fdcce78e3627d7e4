import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { fromLocalDate, nightsBetween, readDay, toLocalDate } from "../../../components/dcc/date-picker/days.ts";
import { formatDay } from "../../../components/dcc/date-picker/format-day.ts";
import { dayIn } from "../../../components/dcc/date-picker/limits.ts";
import { couldGoOn, parseDay } from "../../../components/dcc/date-picker/parse-day.ts";

afterEach(() => vi.unstubAllEnvs());

const anyDay = fc
  .date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true })
  .map((date) => date.toISOString().slice(0, 10));

describe.each(["America/Los_Angeles", "Pacific/Tongatapu", "America/Sao_Paulo"])("in %s", (zone) => {
  test.each([
    ["MM/DD/YYYY", "01/02/2019"],
    ["MMM Do, YY", "Jan 2nd, 19"],
    ["M-D-Y-Q", "1-2-2019-1"],
    ["MMMM Y, DD", "January 2019, 02"],
    ["dddd, LL", "Wednesday, January 2, 2019"],
    ["[Day] DDDD [of] Y", "Day 002 of 2019"],
    ["YYYY-MM-DD [W]WW HH:mm", "2019-01-02 W01 00:00"],
    ["YYYY年M月D日", "2019年1月2日"],
    ["X", "1546387200"],
    ["x", "1546387200000"],
  ])("%s shows and reads %s", (format, text) => {
    vi.stubEnv("TZ", zone);
    expect(formatDay("2019-01-02", format)).toBe(text);
    expect(parseDay(text, format)).toBe("2019-01-02");
  });

  test("a day comes back from the calendar unchanged, and nights are whole across a change of clocks", () => {
    vi.stubEnv("TZ", zone);
    for (const day of ["2018-11-04", "2024-03-10", "0099-12-31"]) expect(fromLocalDate(toLocalDate(day))).toBe(day);
    expect(nightsBetween("2024-03-09", "2024-03-11")).toBe(2);
  });
});

test("every day reads back as it is shown", () => {
  const format = fc.constantFrom("L", "M-D-Y-Q", "MMMM Y, DD", "ddd Do MMM YYYY", "YYYYMMDD", "Y.DDD", "X", "x");
  fc.assert(
    fc.property(anyDay, format, (day, format) => parseDay(formatDay(day, format), format) === day),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ["MM/DD/YYYY", " 1.2.2019 ", "2019-01-02"],
  ["DD/MM/YYYY", "1/2/2019", "2019-02-01"],
  ["DD/MM/YYYY", "2019-01-02", "2019-01-02"],
  ["MMM Do, YY", "september 3 69", "1969-09-03"],
  ["[Q]Q Y", "q3 2020", "2020-07-01"],
  ["MMMM Y", "May 25", "0025-05-01"],
  ["X", "1410715640.579", "2014-09-14"],
  ["x", "-1", "1969-12-31"],
])("%s takes %j for %s", (format, text, day) => {
  expect(parseDay(text, format)).toBe(day);
});

test.each([
  ["MM/DD/YYYY", "02/29/2023"],
  ["MM/DD/YYYY", "13/01/2023"],
  ["MM/DD/YYYY", "01/02/23"],
  ["MM/DD/YYYY", "01/02"],
  ["MM/DD/YYYY", "01/02/2023 or so"],
  ["MM/DD/YYYY", "2023-02-30"],
  ["MMM Do, YY", "Ju 1st, 20"],
  ["MMM Do, YY", "Jan 2st, 20"],
  ["M-D-Y-Q", "5-1-2020-1"],
  ["MMMM Y", "May -25"],
  ["ddd L", "Mon 01/02/2019"],
  ["Y.DDD", "2019.366"],
  ["MDYYYY", "1112020"],
  ["MMMM", "May"],
  ["X", "9".repeat(30)],
  ["", "x"],
])("%s makes no guess at %j", (format, text) => {
  expect(parseDay(text, format)).toBeUndefined();
});

test("a year or century that the format hides stays as it is", () => {
  expect(parseDay("Mar 3", "MMM D", "1950-01-01")).toBe("1950-03-03");
  expect(parseDay("Mar 3rd, 50", "MMM Do, YY", "1950-01-01")).toBe("1950-03-03");
});

test("text that one more digit would change is not complete", () => {
  expect(couldGoOn("2020-1-1", "YYYY-M-D")).toBe(true);
  expect(couldGoOn("01/01/2020", "MM/DD/YYYY")).toBe(false);
});

test("a prop's day is the one that is written, and anything else is refused with a remedy", () => {
  expect(readDay("2020-01-01T23:30:00-08:00")).toBe("2020-01-01");
  expect(() => dayIn("date", new Date())).toThrow(/date is a Date.*"2024-03-31"/);
  expect(() => dayIn("min_date_allowed", "1/2/2020")).toThrow(/min_date_allowed is "1\/2\/2020"/);
});
