import type { Caller } from "@/lib/access";
import { expand } from "@/lib/access/permissions";
import { without } from "@/lib/base/lists";
import type { Role } from "@/lib/db/prisma";
import {
  type MemberAccess,
  accessOnReactivation,
  asGrantor,
  assertMayGrant,
  assertMayGrantRoles,
  checkIds,
  grantorIn,
  memberAccessOf,
  whyCannotGrant,
} from "@/lib/escalation";
import type { Params } from "@/lib/resources";
import { requireSeat } from "@/lib/writes/seats";
import { rolesByKey } from "../roles/by-key";
import { memberRecords, settingsOf } from "./resource";
import type { MemberChanges } from "./schema";

type Member = Awaited<ReturnType<typeof memberRecords.require>>;

/**
 * Checks what a member would gain by these changes, and returns the roles that they would be assigned. The policy has
 * checked that the caller holds everything that the member holds now.
 */
export async function checkChanges(
  caller: Caller,
  member: Member,
  input: MemberChanges,
  params: Params,
): Promise<Role[]> {
  const before = settingsOf(member);
  const after = { ...before, ...input };
  const roles = await rolesByKey(caller, "roles", after.roles, params);
  await checkIds(caller.orgId, input);

  const grantor = await grantorIn(member.memberAccess.structure, caller);
  assertMayGrantRoles(
    grantor,
    roles.filter(({ key }) => !before.roles.includes(key)),
  );
  assertMayGrant(grantor, {
    // Lifting a deny grants a permission, just as a grant does.
    permissions: [
      ...without(expand(after.grants), expand(before.grants)),
      ...without(expand(before.denies), expand(after.denies)),
    ],
    claims: after.claims,
    categoryIds: after.categoryIds,
    accountIds: after.accountIds,
  });
  if (reactivates(member, after.active, roles)) {
    assertMayGrant(
      grantor,
      accessOnReactivation({ ...member.memberAccess, assigned: roles, grants: after.grants }, grantor),
    );
  }
  if (after.active && !before.active) await requireSeat(caller, member.user?.email ?? null);
  return roles;
}

/** A member is disabled while suspended, or if they joined through the directory and hold no role. */
function reactivates(
  before: { active: boolean; memberAccess: MemberAccess },
  active: boolean,
  assigned: readonly Role[],
): boolean {
  const { memberAccess } = before;
  return (active && !before.active) || (memberAccessOf({ ...memberAccess, assigned }).enabled && !memberAccess.enabled);
}

/** Whether suspending this member, or reinstating them if they are suspended, would go through. */
export async function maySwitchActive(caller: Caller, id: string): Promise<boolean> {
  const { active, theLastOwner, memberAccess } = await memberRecords.require(caller, "view", { id });
  const grantor = await asGrantor(caller);
  return active ? !theLastOwner : whyCannotGrant(grantor, accessOnReactivation(memberAccess, grantor)) === null;
}
