import { expand } from "@/lib/access/permissions";
import { recordAccessChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { endRequestsOf } from "@/lib/auth/lost-access";
import { requireSeat } from "@/lib/auth/seats";
import { without } from "@/lib/base/lists";
import type { Role } from "@/lib/db";
import type { Call } from "@/lib/endpoints/endpoint";
import { NEXT_VERSION, changeAccess } from "@/lib/endpoints/write";
import { type MemberAccess, memberAccessOf } from "@/lib/features/delegation/member-access";
import { assertAnOwnerStays } from "@/lib/features/delegation/owners";
import {
  accessOnReactivation,
  asGrantor,
  assertMayGrant,
  assertMayGrantRoles,
  whyCannotGrant,
} from "../delegation/grantor";
import { checkIds, storeGrants } from "../delegation/grants";
import { endLapsedLinks } from "../links/cleanup";
import { rolesByKey } from "../roles/service";
import { nameOf } from "../users/name";
import { memberRecords, memberTable, settingsOf } from "./records";
import type { MemberChanges, MemberItem } from "./schema";

export function updateMember(caller: Caller, { id, version, input, params }: Call<MemberChanges>): Promise<MemberItem> {
  return changeAccess(caller, async (caller) => {
    // The policy checks that the caller holds everything this member holds. The rest checks what the member would gain.
    const member = await memberRecords.require(caller, "update", { id, version });
    const before = settingsOf(member);
    const after = { ...before, ...input };
    const roles = await rolesByKey(caller, "roles", after.roles, params);
    await checkIds(caller.orgId, input);

    const grantor = await asGrantor(caller);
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
    if (before.active && !after.active) await endRequestsOf(caller, { requesterId: id });

    await store(caller, id, input, roles);
    await assertAnOwnerStays(caller.orgId);
    await recordAccessChange(caller, {
      action: "member.update",
      target: id,
      label: nameOf(member.user),
      before,
      after,
    });
    await endLapsedLinks(caller, { makerId: id });
    return memberRecords.written(caller, member);
  });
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

async function store(caller: Caller, userId: string, input: MemberChanges, roles: readonly Role[]): Promise<void> {
  const { active, grants, denies, claims, categoryIds, accountIds } = input;
  const where = { orgId: caller.orgId, userId };
  await memberTable(caller).update({
    where: { orgId_userId: where },
    data: {
      active,
      grants: grants?.join(" "),
      denies: denies?.join(" "),
      claims: claims && JSON.stringify(claims),
      ...NEXT_VERSION,
    },
  });
  await storeGrants(where, { roleIds: input.roles && roles.map(({ id }) => id), categoryIds, accountIds });
}
