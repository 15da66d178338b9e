import type { Reading } from "./amounts";
import { minutesAfter, readClock } from "./clock";
import { dropInvisible } from "./invisible";

const MONTHS = "january february march april may june july august september october november december".split(" ");

/** Reads `2026-03-25`, `25 March 2026`, `Mar 25, 2026` or `25/3/2026` as YYYY-MM-DD. `3/4/2026` is refused. */
export function readDay(typed: string): Reading<string> {
  const text = dropInvisible(typed).normalize("NFKC").trim();
  const parts = text
    .toLowerCase()
    .replace(/t00:00(:00(\.0+)?)?z?$/, "")
    .replace(/(\d)(st|nd|rd|th)\b/, "$1")
    .split(/[\s,./年月日-]+/)
    .filter((part) => part !== "" && part !== "of");
  const [first = "", second = "", third = ""] = parts;

  if (parts.length !== 3) return { error: "Write a date such as 2026-03-25 or 25 March 2026." };
  if (/^\d{4}$/.test(first)) return dayOf(text, first, second, third);
  if (!/^\d{4}$/.test(third)) return { error: `Write the year of "${text}" with four digits.` };
  if (!/^\d+$/.test(first) || Number(second) > 12) return dayOf(text, third, first, second);
  if (Number(first) <= 12 && Number(second) <= 12 && Number(first) !== Number(second)) {
    return { error: `"${text}" could be two dates. Name the month, or write YYYY-MM-DD.` };
  }
  return dayOf(text, third, second, first);
}

function dayOf(text: string, year: string, month: string, day: string): Reading<string> {
  const named = month.length >= 3 ? MONTHS.findIndex((name) => name.startsWith(month)) + 1 : month;
  const value = `${year}-${String(named).padStart(2, "0")}-${day.padStart(2, "0")}`;
  const date = new Date(`${value}T00:00:00Z`);
  if (Number.isNaN(date.getTime()) || toDay(date) !== value)
    return { error: `"${text}" is not a date in the calendar.` };
  return year >= "1900" && year < "2200" ? { value } : { error: "The year must be from 1900 to 2199." };
}

export function toDay(date: Date): string {
  return date.toISOString().slice(0, 10);
}

export function daysFromNow(days: number, now = readClock()): Date {
  return minutesAfter(now, days * 24 * 60);
}

/** Fails closed: a missing or invalid date isn't in the future, so whatever depends on it counts as expired. */
export function isFuture(moment: Date | string | null | undefined, now: Date): boolean {
  return new Date(moment ?? Number.NaN).getTime() > now.getTime();
}

/** Whole years completed. Someone born on 29 February has their birthday on 1 March in other years. */
export function ageOn(day: string, birthDate: string): number {
  return Number(day.slice(0, 4)) - Number(birthDate.slice(0, 4)) - (day.slice(5) < birthDate.slice(5) ? 1 : 0);
}

/** The first moment at which `ageOn` gives 18. */
export function adultFrom(birthDate: string | null): Date | null {
  if (birthDate === null) return null;
  const [year = 0, month = 1, day = 1] = birthDate.split("-").map(Number);
  return new Date(Date.UTC(year + 18, month - 1, day));
}

const DAY = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeZone: "UTC" });

/** A day of the calendar, such as a birth date, which is the same everywhere. For a point in time, use `<Moment>`. */
export function formatDay(iso: string): string {
  return DAY.format(new Date(iso));
}

/** A length of time in the largest unit that fits it exactly: "90 minutes", "2 hours", "1 day". */
export function formatMinutes(minutes: number): string {
  const [unit, size] = minutes % 1440 === 0 ? ["day", 1440] : minutes % 60 === 0 ? ["hour", 60] : ["minute", 1];
  return new Intl.NumberFormat("en-GB", { style: "unit", unit, unitDisplay: "long" }).format(minutes / size);
}
