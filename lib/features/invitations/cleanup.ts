import { type ActorIn, recordAccessChange } from "@/lib/audit/events";
import { without, words } from "@/lib/base/lists";
import { type Invitation, type Prisma, db } from "@/lib/db";
import { cancelMail } from "@/lib/mail/outbox";

/** Inviting again, joining or leaving withdraws these. Otherwise a spare link could undo a correction or a removal. */
export async function voidInvitations(actor: ActorIn, email: string | null): Promise<void> {
  if (email !== null) await withdrawAll(actor, { email });
}

/** Withdraws the invitations that a departing member sent. Otherwise their links would work again if they rejoined. */
export function withdrawSentBy(actor: ActorIn, inviterId: string): Promise<void> {
  return withdrawAll(actor, { inviterId });
}

async function withdrawAll(actor: ActorIn, where: Prisma.InvitationWhereInput): Promise<void> {
  for (const invitation of await db().invitation.findMany({ where: { ...where, orgId: actor.orgId } })) {
    await withdraw(actor, invitation);
  }
}

async function withdraw(actor: ActorIn, invitation: Invitation): Promise<void> {
  await db().invitation.delete({ where: { id: invitation.id } });
  await recordWithdrawal(actor, invitation);
}

export async function recordWithdrawal(actor: ActorIn, { id, email, roles }: Omit<Invitation, "hash">): Promise<void> {
  await cancelMail(id);
  await recordAccessChange(actor, {
    action: "invitation.delete",
    target: id,
    label: email,
    before: { email, roles: words(roles) },
  });
}

/** An invitation names its roles by key, and a new role could reuse the key of a deleted one. */
export async function dropFromInvitations(actor: ActorIn, key: string): Promise<void> {
  const naming = await db().invitation.findMany({ where: { orgId: actor.orgId, roles: { contains: key } } });
  for (const invitation of naming) await dropRoles(actor, invitation, [key]);
}

export async function dropRoles(
  actor: ActorIn,
  { id, email, roles }: Invitation,
  keys: readonly string[],
): Promise<void> {
  const [before, after] = [words(roles), without(words(roles), keys)];
  if (after.length === before.length) return;
  await db().invitation.update({ where: { id }, data: { roles: after.join(" ") } });
  await recordAccessChange(actor, {
    action: "invitation.update",
    target: id,
    label: email,
    before: { roles: before },
    after: { roles: after },
  });
}
