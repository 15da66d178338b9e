import { z } from "zod";
import { momentOrDay } from "@/lib/base/expiry";
import { nullableLine, timeZone } from "@/lib/base/input";
import { itemOf } from "@/lib/resources";

export const newLink = z.strictObject({
  name: nullableLine(100).optional().describe("What it is for, to tell it from other links"),
  expiresAt: momentOrDay.nullable().optional(),
  timeZone: timeZone.optional(),
});

export const linkItem = itemOf(
  {
    name: z.string().nullable(),
    ending: z
      .string()
      .nullable()
      .describe("The last four characters of its address. Null for a link from an earlier release"),
    createdAt: z.string(),
    makerId: z.string(),
    makerName: z.string(),
    expiresAt: z.string().nullable(),
    url: z.string().optional().describe("Only in the reply to the request that made it"),
  },
  ["delete"],
);
