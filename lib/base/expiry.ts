import { z } from "zod";
import { isFuture } from "./days";
import { day } from "./input";
import { invalid } from "./problem";
import { startOfDay } from "./time-zones";

/** A moment as a Date, or a day as YYYY-MM-DD. */
export const momentOrDay = z
  .string()
  .transform((text, context) => {
    if (z.iso.datetime({ offset: true }).safeParse(text).success) return new Date(text);
    const parsed = day.safeParse(text);
    if (parsed.success) return parsed.data;
    for (const { message } of parsed.error.issues) context.addIssue(message);
    return z.NEVER;
  })
  .describe("A moment, or a day, which lasts until its end");

/** The same upper limit as for a typed date. */
const LATEST = new Date("2200-01-01");

/** The moment that a body's `expiresAt` stands for. A 400 unless it is after `now`. */
export function expiryFrom(given: Date | string, zone: string | undefined, now: Date): Date {
  const end = typeof given === "string" ? new Date(startOfDay(given, zone ?? "UTC", 1).getTime() - 1000) : given;
  if (!isFuture(end, now)) throw invalid("expiresAt", "Must be in the future.");
  if (end >= LATEST) throw invalid("expiresAt", "Must be before the year 2200.");
  return end;
}
