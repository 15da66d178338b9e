import { TZDate } from "@date-fns/tz";
import { z } from "zod";
import { daysFromNow, isFuture } from "@/lib/base/days";
import { day, line, setOf, timeZone } from "@/lib/base/input";
import { startOfDay } from "@/lib/base/time-zones";
import { itemOf } from "@/lib/endpoints/paging";

export const USUAL_TOKEN_DAYS = 30;

/** The end of this day next year. */
function latestExpiry(zone: string): number {
  const now = TZDate.tz(zone);
  return new TZDate(now.getFullYear() + 1, now.getMonth(), now.getDate() + 1, zone).getTime();
}

/** A moment as a Date, or a day as YYYY-MM-DD. */
const momentOrDay = z.string().transform((text, context) => {
  if (z.iso.datetime({ offset: true }).safeParse(text).success) return new Date(text);
  const parsed = day.safeParse(text);
  if (parsed.success) return parsed.data;
  for (const { message } of parsed.error.issues) context.addIssue(message);
  return z.NEVER;
});

export const newToken = z
  .strictObject({
    name: line(100),
    scopes: setOf(line(60), 100, 1),
    expiresAt: momentOrDay.optional().describe("A moment, or a day, which lasts until its end"),
    timeZone: timeZone.optional(),
  })
  .transform(({ name, scopes, expiresAt: given = daysFromNow(USUAL_TOKEN_DAYS), timeZone: zone = "UTC" }, context) => {
    const expiresAt = typeof given === "string" ? new Date(startOfDay(given, zone, 1).getTime() - 1000) : given;
    const refuse = (message: string): void => context.addIssue({ code: "custom", path: ["expiresAt"], message });
    if (!isFuture(expiresAt)) refuse("Must be in the future.");
    if (expiresAt.getTime() >= latestExpiry(zone)) refuse("Must be within a year.");
    return { name, scopes, expiresAt };
  });

export const tokenItem = itemOf(
  {
    name: z.string(),
    scopes: z.array(z.string()),
    holderId: z.string(),
    holderName: z.string(),
    expiresAt: z.string(),
    lastUsedAt: z.string().nullable(),
    token: z.string().optional().describe("Only in the reply to the request that made it"),
  },
  ["delete"],
);

export type NewToken = z.infer<typeof newToken>;
export type TokenItem = z.infer<typeof tokenItem>;
