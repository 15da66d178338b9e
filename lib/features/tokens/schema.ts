import { TZDate } from "@date-fns/tz";
import { z } from "zod";
import { daysFromNow, isFuture } from "@/lib/base/days";
import { endOf, momentOrDay } from "@/lib/base/expiry";
import { line, setOf, timeZone } from "@/lib/base/input";
import { itemOf } from "@/lib/endpoints/paging";

export const USUAL_TOKEN_DAYS = 30;

/** The end of this day next year. */
function latestExpiry(zone: string): number {
  const now = TZDate.tz(zone);
  return new TZDate(now.getFullYear() + 1, now.getMonth(), now.getDate() + 1, zone).getTime();
}

export const newToken = z
  .strictObject({
    name: line(100),
    scopes: setOf(line(60), 100, 1),
    expiresAt: momentOrDay.optional(),
    timeZone: timeZone.optional(),
  })
  .transform(({ name, scopes, expiresAt: given = daysFromNow(USUAL_TOKEN_DAYS), timeZone: zone = "UTC" }, context) => {
    const expiresAt = endOf(given, zone);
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
