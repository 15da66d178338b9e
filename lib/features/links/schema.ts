import { z } from "zod";
import { isFuture } from "@/lib/base/days";
import { endOf, momentOrDay } from "@/lib/base/expiry";
import { timeZone } from "@/lib/base/input";
import { itemOf } from "@/lib/endpoints/paging";

/** As for a day that is typed. */
const LATEST = new Date("2200-01-01");

export const newLink = z
  .strictObject({ expiresAt: momentOrDay.nullable().optional(), timeZone: timeZone.optional() })
  .transform(({ expiresAt: given, timeZone: zone = "UTC" }, context) => {
    const expiresAt = given ? endOf(given, zone) : null;
    const refuse = (message: string): void => context.addIssue({ code: "custom", path: ["expiresAt"], message });
    if (expiresAt && !isFuture(expiresAt)) refuse("Must be in the future.");
    if (expiresAt && expiresAt >= LATEST) refuse("This is too far off. Leave it out for a link that does not expire.");
    return { expiresAt };
  });

export const linkItem = itemOf(
  {
    makerId: z.string(),
    makerName: z.string(),
    expiresAt: z.string().nullable(),
    url: z.string().optional().describe("Only in the reply to the request that made it"),
  },
  ["delete"],
);

export type NewLink = z.infer<typeof newLink>;
export type LinkItem = z.infer<typeof linkItem>;
