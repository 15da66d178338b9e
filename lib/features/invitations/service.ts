import { type ActorIn, recordAccessChange } from "@/lib/audit/events";
import { type Caller, idOf } from "@/lib/auth/caller";
import { daysFromNow } from "@/lib/base/days";
import { words } from "@/lib/base/lists";
import { ownOrigin } from "@/lib/base/origin";
import { conflict } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import { digest, newSecret } from "@/lib/base/secrets";
import { type Invitation, type Role, db } from "@/lib/db";
import { authorize } from "@/lib/service/authorize";
import type { Call } from "@/lib/service/endpoint";
import { records } from "@/lib/service/records";
import { write } from "@/lib/service/write";
import { asGiver, assertMayGiveRoles, escalation } from "../delegation/giver";
import { rolesByKey } from "../roles/service";
import { invitationPolicy } from "./policy";
import type { InvitationItem, NewInvitation } from "./schema";

export const INVITATION_DAYS = 7;

export const invitationRecords = records({
  policy: invitationPolicy,
  load: (query) => db().invitation.findMany({ ...query, include: { inviter: { select: { name: true } } } }),
  count: (query) => db().invitation.count(query),
  label: (invitation) => invitation.email,
  show: ({ email, roles, inviter, expiresAt }) => ({
    email,
    roles: words(roles),
    inviterName: inviter.name,
    expiresAt: expiresAt.toISOString(),
  }),
});

/** Asked when an invitation is made, and again when it is accepted. */
export async function rolesToOffer(inviter: Caller, keys: readonly string[]): Promise<Role[]> {
  authorize(inviter, invitationPolicy, "create", { orgId: inviter.orgId });
  const roles = await rolesByKey(inviter.orgId, "roles", keys);
  assertMayGiveRoles(await asGiver(inviter), roles);
  return roles;
}

export function invite(caller: Caller, { input, headers }: Call<NewInvitation>): Promise<InvitationItem> {
  return write(caller, async (caller) => {
    const { orgId } = caller;
    const { email, roles } = input;
    await rolesToOffer(caller, roles);
    if (await db().membership.count({ where: { orgId, user: { email } } }))
      throw conflict(`${email} is already a member. Change their access under Members.`);
    // Only the superuser gets this far with their own address.
    if (email === caller.account?.email) throw escalation("Nobody invites themselves.");

    const secret = newSecret();
    const { id } = await db().invitation.create({
      data: {
        orgId,
        email,
        roles: roles.join(" "),
        hash: digest(secret),
        inviterId: idOf(caller),
        expiresAt: daysFromNow(INVITATION_DAYS),
        search: searchText(email),
      },
    });
    await recordAccessChange(caller, { action: "invitation.create", target: id, label: email, after: input });
    return { ...(await invitationRecords.written(caller, id)), url: `${ownOrigin(headers)}/invite/${secret}` };
  });
}

export function withdrawInvitation(caller: Caller, { id, version }: Call): Promise<void> {
  return write(caller, async (caller) => {
    await withdraw(caller, await invitationRecords.require(caller, "delete", { id, version }));
  });
}

/** Joining or leaving ends an address's other invitations, or a spare link would undo a removal. */
export async function voidInvitations(actor: ActorIn, email: string | null): Promise<void> {
  if (email === null) return;
  for (const invitation of await db().invitation.findMany({ where: { orgId: actor.orgId, email } })) {
    await withdraw(actor, invitation);
  }
}

async function withdraw(actor: ActorIn, { id, email, roles }: Invitation): Promise<void> {
  await db().invitation.delete({ where: { id } });
  await recordAccessChange(actor, {
    action: "invitation.delete",
    target: id,
    label: email,
    before: { email, roles: words(roles) },
  });
}
