import { z } from "zod";
import { day } from "./input";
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

export function endOf(given: Date | string, zone: string): Date {
  return typeof given === "string" ? new Date(startOfDay(given, zone, 1).getTime() - 1000) : given;
}
