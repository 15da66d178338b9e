"use server";

import { settings } from "@/lib/base/settings";
import { invitations } from "@/lib/features/invitations";
import { action } from "@/lib/guards";

export const invite = action(invitations.create, ({ id, email, url, emailed }) => {
  const where = settings().demo ? "in the demo's mailbox" : "on its way";
  const sent = `An email to ${email} with this link is ${where}. You can also copy it now.`;
  return {
    notice: emailed ? sent : `Send this link to ${email}. It is shown only now.`,
    secret: url,
    secretOf: [id, email],
  };
});
export const withdrawInvitation = action(invitations.delete);
