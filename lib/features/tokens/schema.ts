import { z } from "zod";
import { momentOrDay } from "@/lib/base/expiry";
import { line, setOf, timeZone } from "@/lib/base/input";
import { itemOf } from "@/lib/resources";

export const USUAL_TOKEN_DAYS = 30;

export const newToken = z.strictObject({
  name: line(100),
  scopes: setOf(line(60), 100, 1),
  expiresAt: momentOrDay.optional(),
  timeZone: timeZone.optional(),
});

export const tokenItem = itemOf(
  {
    name: z.string(),
    scopes: z.array(z.string()),
    holderId: z.string(),
    holderName: z.string(),
    status: z.enum(["active", "expired", "suspended"]).describe("It is suspended for as long as its holder is"),
    expiresAt: z.string(),
    lastUsedAt: z.string().nullable(),
    token: z.string().optional().describe("Only in the reply to the request that made it"),
  },
  ["delete"],
);

export type NewToken = z.infer<typeof newToken>;
