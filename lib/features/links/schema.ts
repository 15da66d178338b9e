import { z } from "zod";
import { momentOrDay } from "@/lib/base/expiry";
import { timeZone } from "@/lib/base/input";
import { itemOf } from "@/lib/resources";

export const newLink = z.strictObject({ expiresAt: momentOrDay.nullable().optional(), timeZone: timeZone.optional() });

export const linkItem = itemOf(
  {
    makerId: z.string(),
    makerName: z.string(),
    expiresAt: z.string().nullable(),
    url: z.string().optional().describe("Only in the reply to the request that made it"),
  },
  ["delete"],
);
