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

/** The moment at which the clocks of a time zone show this, as in 2030-01-02T15:30:00. */
export function momentIn(local: string, zone: string): Date {
  const [year = 0, month = 1, date = 1, hour = 0, minute = 0, second = 0] = local.split(/[-T:]/).map(Number);
  return new Date(new TZDate(year, month - 1, date, hour, minute, zone).getTime() + Math.round(second * 1000));
}
