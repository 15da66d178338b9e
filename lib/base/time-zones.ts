import { TZDate } from "@date-fns/tz";

export function isTimeZone(name: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone: name }));
  } catch {
    return false;
  }
}

/** The moment at which a day (YYYY-MM-DD) begins in a time zone, or the day that many days later. */
export function startOfDay(day: string, zone: string, daysLater = 0): Date {
  const [year = 0, month = 1, date = 1] = day.split("-").map(Number);
  return new Date(new TZDate(year, month - 1, date + daysLater, zone).getTime());
}
