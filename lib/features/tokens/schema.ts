import { z } from "zod";
import { day, line, setOf } from "@/lib/base/input";
import { itemOf } from "@/lib/service/paging";

export const USUAL_TOKEN_DAYS = 30;

/** The end of this day next year, in UTC. */
function latestExpiry(): Date {
  const now = new Date();
  return new Date(Date.UTC(now.getUTCFullYear() + 1, now.getUTCMonth(), now.getUTCDate() + 1));
}

/** A moment, or a day, which lasts until its end in UTC. */
const expiry = z
  .string()
  .transform((text, context) => {
    if (z.iso.datetime({ offset: true }).safeParse(text).success) return new Date(text);
    const parsed = day.safeParse(text);
    if (parsed.success) return new Date(`${parsed.data}T23:59:59Z`);
    for (const { message } of parsed.error.issues) context.addIssue(message);
    return z.NEVER;
  })
  .refine((date) => date > new Date(), "Must be in the future.")
  .refine((date) => date < latestExpiry(), "Must be within a year.");

export const newToken = z.strictObject({
  name: line(100),
  scopes: setOf(line(60), 100, 1),
  expiresAt: expiry.optional(),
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
