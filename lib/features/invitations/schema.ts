import { z } from "zod";
import { email } from "@/lib/base/input";
import { MAIL_STATUSES } from "@/lib/mail/outbox";
import { itemOf } from "@/lib/resources";
import { roleKeys } from "../roles/schema";

export const INVITATION_DAYS = 7;

export const newInvitation = z.strictObject({ email, roles: roleKeys() });

export const invitationItem = itemOf(
  {
    email: z.string(),
    roles: z.array(z.string()),
    inviterName: z.string(),
    status: z.enum(["pending", "expired", "lapsed"]).describe("It has lapsed while its sender could no longer send it"),
    emailStatus: z.enum(MAIL_STATUSES).nullable().describe("Null if no email was made, or its outcome isn't known"),
    expiresAt: z.string(),
    url: z.string().optional().describe("Only in the reply to the request that made it"),
    emailed: z.boolean().optional().describe("In that reply too: whether the link is also on its way by email"),
  },
  ["delete"],
);

export type InvitationItem = z.infer<typeof invitationItem>;
