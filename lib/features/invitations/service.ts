import type { Subject } from "@/lib/access";
import { withoutTemporaryRoles } from "@/lib/access/temporary";
import { recordAccessChange } from "@/lib/audit/events";
import { type Caller, idOf } from "@/lib/auth/caller";
import { requireSeat } from "@/lib/auth/seats";
import { daysFromNow } from "@/lib/base/days";
import { LIMITS } from "@/lib/base/limits";
import { words } from "@/lib/base/lists";
import { ownOrigin } from "@/lib/base/origin";
import { conflict } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import { digest, newSecret } from "@/lib/base/secrets";
import type { Invitation, Role } from "@/lib/db";
import { authorize } from "@/lib/endpoints/authorize";
import type { Call } from "@/lib/endpoints/endpoint";
import type { Params } from "@/lib/endpoints/gate";
import { write } from "@/lib/endpoints/write";
import { asGrantor, assertMayGrantRoles, escalation, mayGrantRoles } from "../delegation/grantor";
import { memberPolicy } from "../members/policy";
import { records } from "../records";
import { rolesByKey } from "../roles/service";
import { scoped } from "../scoped";
import { NAME, nameOf } from "../users/name";
import { recordWithdrawal, voidInvitations } from "./cleanup";
import { mailInvitation } from "./mail";
import { invitationPolicy } from "./policy";
import { INVITATION_DAYS, type InvitationItem, type NewInvitation } from "./schema";

const include = { inviter: NAME };

async function compute(
  invitations: readonly Pick<Invitation, "roles">[],
  caller: Subject,
): Promise<{ exceedsCaller: boolean }[]> {
  const grantor = await asGrantor(caller);
  const roles = [...grantor.structure.roles.values()];
  return invitations.map((invitation) => {
    const offered = roles.filter(({ key }) => words(invitation.roles).includes(key));
    return { exceedsCaller: !mayGrantRoles(grantor, offered) };
  });
}

export const invitationRecords = records(invitationPolicy, {
  include,
  compute,
  draft: (caller) => ({ inviterId: caller.id }),
  label: (invitation) => invitation.email,
  show: ({ email, roles, inviter, expiresAt }) => ({
    email,
    roles: words(roles),
    inviterName: nameOf(inviter),
    expiresAt: expiresAt.toISOString(),
  }),
});

/** Checked when an invitation is created, and again when it is accepted. */
export async function rolesToInviteWith(inviter: Caller, keys: readonly string[], params?: Params): Promise<Role[]> {
  authorize(withoutTemporaryRoles(inviter), invitationPolicy, "create", {
    orgId: inviter.orgId,
    inviterId: idOf(inviter),
  });
  const roles = await rolesByKey(inviter, "roles", keys, params);
  assertMayGrantRoles(await asGrantor(inviter), roles);
  return roles;
}

export function invite(caller: Caller, { input, params, headers }: Call<NewInvitation>): Promise<InvitationItem> {
  return write(caller, async (caller) => {
    const { orgId } = caller;
    const { email, roles } = input;
    await rolesToInviteWith(caller, roles, params);
    if (
      await scoped(caller)
        .$using(memberPolicy)
        .membership.count({ where: { user: { email } } })
    )
      throw conflict(`${email} is already a member. Change their access under Members.`);
    // Only the superuser gets this far with their own address.
    if (email === caller.account?.email) throw escalation("Nobody invites themselves.");
    await assertMayReplace(caller, email);
    await requireSeat(caller, email);
    await voidInvitations(caller, email);

    const secret = newSecret();
    const invitation = await scoped(caller).invitation.create({
      data: {
        orgId,
        email,
        roles: roles.join(" "),
        hash: digest(secret),
        inviterId: idOf(caller),
        expiresAt: daysFromNow(INVITATION_DAYS, caller.now),
        search: searchText(email),
      },
      include,
    });
    await recordAccessChange(caller, {
      action: "invitation.create",
      target: invitation.id,
      label: email,
      after: input,
    });
    const emailed = await mailInvitation(caller, invitation, secret);
    const url = `${ownOrigin(headers)}/invite/${secret}`;
    return { ...(await invitationRecords.written(caller, invitation)), url, emailed };
  });
}

/** A new invitation replaces any other to that address, so the sender must be allowed to withdraw those. */
async function assertMayReplace(caller: Caller, email: string): Promise<void> {
  const pending = { email, expiresAt: { gt: caller.now } };
  const { items } = await invitationRecords.rows(caller, pending, { limit: LIMITS.choices });
  if (items.some(({ exceedsCaller, inviterId }) => exceedsCaller && inviterId !== caller.id)) {
    throw escalation(`${email} is already invited to a role that you could not give.`);
  }
}

export function withdrawInvitation(caller: Caller, { id, version }: Call): Promise<void> {
  return write(caller, async (caller) => {
    await invitationRecords.require(caller, "delete", { id, version });
    await recordWithdrawal(
      caller,
      await scoped(caller).$using(invitationPolicy, compute).invitation.delete({ where: { id } }),
    );
  });
}
