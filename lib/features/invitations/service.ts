import { recordAccessChange } from "@/lib/audit/events";
import { type Caller, idOf } from "@/lib/auth/caller";
import { daysFromNow } from "@/lib/base/days";
import { LIMITS } from "@/lib/base/limits";
import { words } from "@/lib/base/lists";
import { ownOrigin } from "@/lib/base/origin";
import { conflict } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import { digest, newSecret } from "@/lib/base/secrets";
import { type Role, db } from "@/lib/db";
import { authorize } from "@/lib/endpoints/authorize";
import type { Call } from "@/lib/endpoints/endpoint";
import type { Params } from "@/lib/endpoints/gate";
import { records } from "@/lib/service/records";
import { write } from "@/lib/endpoints/write";
import { asGiver, assertMayGiveRoles, escalation, mayGiveRoles } from "../delegation/giver";
import { rolesByKey } from "../roles/service";
import { withdraw } from "./endings";
import { invitationPolicy } from "./policy";
import type { InvitationItem, NewInvitation } from "./schema";

export const INVITATION_DAYS = 7;

export const invitationRecords = records({
  policy: invitationPolicy,
  load: async (query, caller) => {
    const invitations = await db().invitation.findMany({ ...query, include: { inviter: { select: { name: true } } } });
    const roles = await db().role.findMany({ where: { orgId: caller.orgId } });
    const giver = await asGiver(caller);
    return invitations.map((invitation) => {
      const offered = roles.filter(({ key }) => words(invitation.roles).includes(key));
      return { ...invitation, beyondYou: !mayGiveRoles(giver, offered) };
    });
  },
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
export async function rolesToOffer(inviter: Caller, keys: readonly string[], params?: Params): Promise<Role[]> {
  authorize(inviter, invitationPolicy, "create", {
    orgId: inviter.orgId,
    inviterId: inviter.id ?? "",
    beyondYou: false,
  });
  const roles = await rolesByKey(inviter.orgId, "roles", keys, params);
  assertMayGiveRoles(await asGiver(inviter), roles);
  return roles;
}

export function invite(caller: Caller, { input, params, headers }: Call<NewInvitation>): Promise<InvitationItem> {
  return write(caller, async (caller) => {
    const { orgId } = caller;
    const { email, roles } = input;
    await rolesToOffer(caller, roles, params);
    if (await db().membership.count({ where: { orgId, user: { email } } }))
      throw conflict(`${email} is already a member. Change their access under Members.`);
    // Only the superuser gets this far with their own address.
    if (email === caller.account?.email) throw escalation("Nobody invites themselves.");
    await assertMayReplace(caller, email);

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

/** Accepting an invitation ends the others to its address, so sending one takes the right to withdraw those. */
async function assertMayReplace(caller: Caller, email: string): Promise<void> {
  const pending = { orgId: caller.orgId, email, expiresAt: { gt: new Date() } };
  const { items } = await invitationRecords.rows(caller, pending, { limit: LIMITS.choices });
  if (items.some(({ beyondYou, inviterId }) => beyondYou && inviterId !== caller.id)) {
    throw escalation(`${email} is already invited to a role that you could not give.`);
  }
}

export function withdrawInvitation(caller: Caller, { id, version }: Call): Promise<void> {
  return write(caller, async (caller) => {
    await withdraw(caller, await invitationRecords.require(caller, "delete", { id, version }));
  });
}
