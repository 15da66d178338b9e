import { z } from "zod";
import { FEATURES, type Feature, PLAN_NAMES } from "@/lib/access/plans";
import { itemOf } from "@/lib/resources";

export const planChanges = z.strictObject({ plan: z.enum(PLAN_NAMES) }).partial();

export const planItem = itemOf(
  {
    plan: z.enum(PLAN_NAMES),
    features: z.array(z.enum(Object.keys(FEATURES) as Feature[])),
    usage: z.object({
      members: z.object({
        used: z.number().describe("Members who aren't suspended, and pending invitations"),
        invited: z.number().describe("How many of those are invitations"),
        limit: z.number().nullable().describe("Null if there is none"),
      }),
    }),
  },
  ["update"],
);

export type PlanItem = z.infer<typeof planItem>;
