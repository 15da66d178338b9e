import { z } from "zod";
import { email } from "@/lib/base/input";
import { itemOf } from "@/lib/resources";
import { roleKeys } from "../roles/schema";

export const INVITATION_DAYS = 7;

export const newInvitation = z.strictObject({ email, roles: roleKeys() });

export const invitationItem = itemOf(
  {
    email: z.string(),
    roles: z.array(z.string()),
    inviterName: z.string(),
    expiresAt: z.string(),
    url: z.string().optional().describe("Only in the reply to the request that made it"),
    emailed: z.boolean().optional().describe("In that reply too: whether the link is also on its way by email"),
  },
  ["delete"],
);
