import { expect, test } from "vitest";
import { ageOn, formatDay, formatMinutes, isFuture, readDay } from "./days";

test.each([
  "2026-03-25",
  " 2026/3/25 ",
  "2026-03-25T00:00:00.000Z",
  "25 March 2026",
  "25th of march, 2026",
  "Mar 25, 2026",
  "25-MAR-2026",
  "25/3/2026",
  "3/25/2026",
  "25.03.2026",
  "2026年3月25日",
  "２０２６－０３－２５",
])("%j is 25 March 2026", (typed) => {
  expect(readDay(typed)).toEqual({ value: "2026-03-25" });
});

test.each([
  ["4/4/2026", "2026-04-04"],
  ["3 April 2026", "2026-04-03"],
  ["August 1st 2026", "2026-08-01"],
  ["29 Feb 2024", "2024-02-29"],
])("%j can only mean %s", (typed, value) => {
  expect(readDay(typed)).toEqual({ value });
});

test.each([
  ["3/4/2026", '"3/4/2026" could be two dates'],
  ["25/3/26", "four digits"],
  ["29 Feb 2026", "not a date in the calendar"],
  ["2026-04-31", "not a date in the calendar"],
  ["13/13/2026", "not a date in the calendar"],
  ["1 Ju 2026", "not a date in the calendar"],
  ["1899-12-31", "from 1900 to 2199"],
  ["2200-01-01", "from 1900 to 2199"],
  ["March 2026", "Write a date"],
  ["", "Write a date"],
])("%j is refused: %s", (typed, message) => {
  expect(readDay(typed)).toEqual({ error: expect.stringContaining(message) });
});

test("a moment with a time zone is not taken for a day", () => {
  expect(readDay("2026-03-25T23:30:00-05:00")).toHaveProperty("error");
});

test.each(["2026-01-01", "2026-09-30"])("%s, once shown, can be typed back", (value) => {
  expect(readDay(formatDay(value))).toEqual({ value });
});

test.each([
  ["2008-03-25", "2026-03-24", 17],
  ["2008-03-25", "2026-03-25", 18],
  ["2008-02-29", "2026-02-28", 17],
  ["2008-02-29", "2026-03-01", 18],
])("born on %s, on %s one is %i", (born, day, age) => {
  expect(ageOn(day, born)).toBe(age);
});

test("a date that cannot be read is never in the future", () => {
  expect(isFuture(new Date(Date.now() + 60_000), new Date())).toBe(true);
  for (const moment of [new Date(0), new Date(Number.NaN), "31/12/2999 10:00:00", "", null, undefined]) {
    expect(isFuture(moment, new Date()), String(moment)).toBe(false);
  }
});

test("a length of time is written in the largest unit that fits it exactly", () => {
  expect([1, 90, 60, 1500, 1440, 10_080].map(formatMinutes)).toEqual([
    "1 minute",
    "90 minutes",
    "1 hour",
    "25 hours",
    "1 day",
    "7 days",
  ]);
});
