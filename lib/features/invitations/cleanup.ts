import type { ActorIn } from "@/lib/audit/events";
import { words } from "@/lib/base/lists";
import { type Invitation, type Prisma, prisma } from "@/lib/db/prisma";
import { cancelMail } from "@/lib/mail/outbox";
import { type Log, recordEnd } from "@/lib/writes/cascades";

export const INVITATION_LOG: Log<Invitation> = {
  target: ({ id }) => id,
  label: ({ email }) => email,
  fields: ({ email, roles }) => ({ email, roles: words(roles) }),
};

/** Inviting again, joining or leaving withdraws these. Otherwise a spare link could undo a correction or a removal. */
export async function voidInvitations(actor: ActorIn, email: string | null): Promise<void> {
  if (email !== null) await withdrawAll(actor, { email });
}

/** Withdraws the invitations that a departing member sent. Otherwise their links would work again if they rejoined. */
export function withdrawSentBy(actor: ActorIn, inviterId: string): Promise<void> {
  return withdrawAll(actor, { inviterId });
}

async function withdrawAll(actor: ActorIn, where: Prisma.InvitationWhereInput): Promise<void> {
  for (const invitation of await prisma().invitation.findMany({ where: { ...where, orgId: actor.orgId } })) {
    await prisma().invitation.delete({ where: { id: invitation.id } });
    await cancelMail(invitation.id);
    await recordEnd(actor, "invitation.delete", INVITATION_LOG, invitation);
  }
}
