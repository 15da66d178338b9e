import { type Caller, accountOf } from "@/lib/access";
import { trustedUrl } from "@/lib/base/origin";
import type { Invitation } from "@/lib/db/prisma";
import { queueMail } from "@/lib/mail/outbox";
import { INVITATION_DAYS } from "./schema";

/** The message shares the invitation's id, so that withdrawing the invitation can cancel the message. */
export function mailInvitation(
  caller: Caller,
  { id, email, expiresAt }: Pick<Invitation, "id" | "email" | "expiresAt">,
  secret: string,
): Promise<boolean> {
  const inviter = accountOf(caller);
  const text = `${inviter.name} has invited you to join ${caller.org.name} on Keyward. To accept, open this link:

${trustedUrl(`/invite/${secret}`)}

It works once, for ${INVITATION_DAYS} days. If you didn't expect this, you can ignore it.`;
  return queueMail(
    { to: email, subject: `Join ${caller.org.name} on Keyward`, text },
    { id, causedById: inviter.id, now: caller.now, expiresAt },
  );
}
