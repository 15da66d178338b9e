import { z } from "zod";
import { paragraphs, wholeNumber } from "@/lib/base/input";
import { LIMITS } from "@/lib/base/limits";
import { itemOf, listQuery } from "@/lib/resources";
import { roleKey } from "../roles/schema";

export const STATUSES = ["pending", "approved", "expired", "rejected", "withdrawn", "ended"] as const;

export const newAccessRequest = z.strictObject({
  role: roleKey,
  minutes: wholeNumber(1, LIMITS.temporaryMinutes),
  reason: paragraphs(500),
});

export const accessRequestsQuery = listQuery.extend({ status: z.enum(STATUSES).optional() });

export const accessRequestItem = itemOf(
  {
    role: z.string().describe("Its key"),
    roleName: z.string(),
    minutes: z.number(),
    reason: z.string(),
    status: z.enum(STATUSES).describe("It is approved only for as long as it gives the role"),
    until: z.string().nullable().describe("When the role ends, or ended. The minutes count from the approval"),
    requesterId: z.string(),
    requesterName: z.string(),
    decidedById: z.string().nullable(),
    createdAt: z.string(),
    version: z.number(),
  },
  ["approve", "reject", "delete"],
);

export type Status = (typeof STATUSES)[number];
export type AccessRequestItem = z.infer<typeof accessRequestItem>;
