import { z } from "zod";
import { isFuture } from "./days";
import { day } from "./input";
import { dropInvisible } from "./invisible";
import { invalid } from "./problem";
import { momentIn, startOfDay } from "./time-zones";

/** A moment as a Date. A day, or a day and a time with no offset, stays text until its time zone is known. */
export const momentOrDay = z
  .string()
  .transform((text, context) => {
    const moment = dropInvisible(text).normalize("NFKC").trim().toUpperCase().replace(" ", "T");
    if (z.iso.datetime({ offset: true }).safeParse(moment).success) return new Date(moment);
    if (z.iso.datetime({ local: true }).safeParse(moment).success) return moment;
    const parsed = day.safeParse(text);
    if (parsed.success) return parsed.data;
    for (const { message } of parsed.error.issues) context.addIssue(message);
    return z.NEVER;
  })
  .describe("A moment, or a day, which lasts until its end. Without an offset, either is in `timeZone`");

/** The same upper limit as for a typed date. */
const LATEST = new Date("2200-01-01");

/** The moment that a body's `expiresAt` stands for. A 400 unless it is after `now`. */
export function expiryFrom(given: Date | string, zone: string | undefined, now: Date): Date {
  const end = typeof given === "string" ? endIn(given, zone ?? "UTC") : given;
  if (!isFuture(end, now)) throw invalid("expiresAt", "Must be in the future.");
  if (end >= LATEST) throw invalid("expiresAt", "Must be before the year 2200.");
  return end;
}

function endIn(text: string, zone: string): Date {
  return text.includes("T") ? momentIn(text, zone) : new Date(startOfDay(text, zone, 1).getTime() - 1000);
}
