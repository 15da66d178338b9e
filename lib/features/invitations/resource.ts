import { type Caller, authorize, idOf, withoutTemporaryRoles } from "@/lib/access";
import { LIMITS } from "@/lib/base/limits";
import { words } from "@/lib/base/lists";
import type { Invitation, Role } from "@/lib/db/prisma";
import { asGrantor, assertMayGrantRoles, escalation, mayGrantRoles } from "@/lib/escalation";
import { cancelMail } from "@/lib/mail/outbox";
import { NAME, type Params, nameOf, resource } from "@/lib/resources";
import { rolesByKey } from "../roles/by-key";
import { INVITATION_LOG } from "./cleanup";
import { invitationPolicy } from "./policy";
import { invitationItem } from "./schema";

async function compute(
  invitations: readonly Pick<Invitation, "roles">[],
  caller: Caller,
): Promise<{ exceedsCaller: boolean }[]> {
  const grantor = await asGrantor(caller);
  const roles = [...grantor.structure.roles.values()];
  return invitations.map((one) => {
    const offered = roles.filter(({ key }) => words(one.roles).includes(key));
    return { exceedsCaller: !mayGrantRoles(grantor, offered) };
  });
}

export const invitation = resource(invitationPolicy, {
  path: "invitations",
  section: true,
  item: invitationItem,
  include: { inviter: NAME },
  compute,
  show: ({ roles, inviter }) => ({ roles: words(roles), inviterName: nameOf(inviter) }),
  label: ({ email }) => email,
  draft: (caller) => ({ inviterId: caller.id }),
  search: ["email"],
  decidesAccess: { ...INVITATION_LOG, actions: { create: "gives", delete: "takes" }, affects: "record" },
  beforeDelete: (_caller, { id }) => cancelMail(id),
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

/** A new invitation replaces any other to that address, so the sender must be allowed to withdraw those. */
export async function assertMayReplace(caller: Caller, email: string): Promise<void> {
  const pending = { email, expiresAt: { gt: caller.now } };
  const { items } = await invitation.records.rows(caller, pending, { limit: LIMITS.choices });
  if (items.some(({ exceedsCaller, inviterId }) => exceedsCaller && inviterId !== caller.id)) {
    throw escalation(`${email} is already invited to a role that you could not give.`);
  }
}
