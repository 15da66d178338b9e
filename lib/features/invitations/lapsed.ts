import type { Caller } from "@/lib/access";
import { expand } from "@/lib/access/permissions";
import { unique, without, words } from "@/lib/base/lists";
import { rolesReached } from "@/lib/callers/role-graph";
import type { Invitation } from "@/lib/db/prisma";
import { type Structure, loadMemberAccess } from "@/lib/escalation";
import { suspendedAmong } from "../people/suspended";

/**
 * The ids of the invitations whose sender is suspended, or no longer has a permission that inviting with its roles takes.
 * This is for the list. Accepting one makes the whole check again.
 */
export async function lapsedAmong(
  caller: Caller,
  invitations: readonly Pick<Invitation, "id" | "inviterId" | "roles">[],
  structure: Structure,
): Promise<Set<string>> {
  const inviterIds = unique(invitations.map(({ inviterId }) => inviterId));
  const inviters = await loadMemberAccess(caller, inviterIds, structure);
  const suspended = await suspendedAmong(caller, inviterIds);

  const hasLapsed = ({ inviterId, roles }: (typeof invitations)[number]): boolean => {
    const inviter = inviters.get(inviterId);
    // Only the superuser invites without being a member.
    if (inviter === undefined || inviter.superuser) return false;
    if (suspended.has(inviterId)) return true;
    const offered = [...structure.roles.values()].filter(({ key }) => words(roles).includes(key));
    const given = rolesReached(
      structure.roles,
      offered.map(({ id }) => id),
    ).flatMap((role) => words(role.permissions));
    return without(expand(["member:manage", ...given]), inviter.permissions).length > 0;
  };
  return new Set(invitations.filter(hasLapsed).map(({ id }) => id));
}
