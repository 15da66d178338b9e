"use server";

import { invitations } from "@/lib/features/invitations";
import { action } from "@/lib/http";

export const invite = action(invitations.create, ({ email, url }) => ({
  notice: `Send this link to ${email}. It is shown only now.`,
  secret: url,
}));
export const withdrawInvitation = action(invitations.delete, () => ({}));
