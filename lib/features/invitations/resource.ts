import { type Caller, authorize, idOf, withoutTemporaryRoles } from "@/lib/access";
import { isFuture } from "@/lib/base/days";
import { LIMITS } from "@/lib/base/limits";
import { words } from "@/lib/base/lists";
import type { Invitation, Role } from "@/lib/db/prisma";
import { asGrantor, assertMayGrantRoles, escalation, mayGrantRoles } from "@/lib/escalation";
import { cancelMail, mailStatuses } from "@/lib/mail/outbox";
import { NAME, type Params, nameOf, resource } from "@/lib/resources";
import { rolesByKey } from "../roles/by-key";
import { INVITATION_LOG } from "./cleanup";
import { lapsedAmong } from "./lapsed";
import { invitationPolicy } from "./policy";
import { type InvitationItem, invitationItem } from "./schema";

interface Computed extends Pick<InvitationItem, "status" | "emailStatus"> {
  readonly exceedsCaller: boolean;
}

async function compute(invitations: readonly Omit<Invitation, "hash">[], caller: Caller): Promise<Computed[]> {
  const grantor = await asGrantor(caller);
  const roles = [...grantor.structure.roles.values()];
  const emailStatuses = await mailStatuses(invitations.map(({ id }) => id));
  const lapsed = await lapsedAmong(caller, invitations, grantor.structure);
  return invitations.map((one) => {
    const offered = roles.filter(({ key }) => words(one.roles).includes(key));
    return {
      exceedsCaller: !mayGrantRoles(grantor, offered),
      status: !isFuture(one.expiresAt, caller.now) ? "expired" : lapsed.has(one.id) ? "lapsed" : "pending",
      emailStatus: emailStatuses.get(one.id) ?? null,
    };
  });
}

export const invitation = resource(invitationPolicy, {
  path: "invitations",
  section: true,
  item: invitationItem,
  include: { inviter: NAME },
  compute,
  show: ({ roles, inviter, status, emailStatus }) => ({
    roles: words(roles),
    inviterName: nameOf(inviter),
    status,
    emailStatus,
  }),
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
