import { expand } from "@/lib/access/permissions";
import { recordAccessChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { LIMITS } from "@/lib/base/limits";
import { batches, without } from "@/lib/base/lists";
import { invalid } from "@/lib/base/problem";
import { type Role, db } from "@/lib/db";
import type { Call } from "@/lib/endpoints/endpoint";
import { NEXT_VERSION, changeAccess } from "@/lib/endpoints/write";
import { type Standing, standingOf } from "@/lib/features/delegation/holdings";
import { assertAnOwnerStays } from "@/lib/features/delegation/owners";
import { asGiver, assertMayGive, assertMayGiveRoles, wakingGives, whyNotGive } from "../delegation/giver";
import { rolesByKey } from "../roles/service";
import { memberRecords, settingsOf } from "./records";
import type { MemberChanges, MemberItem } from "./schema";

// #region update-member
export function updateMember(caller: Caller, { id, version, input, params }: Call<MemberChanges>): Promise<MemberItem> {
  return changeAccess(caller, async (caller) => {
    // The policy has found that all this member holds, the caller holds too. What is left is what they would gain.
    const member = await memberRecords.require(caller, "update", { id, version });
    const before = settingsOf(member);
    const after = { ...before, ...input };
    const roles = await rolesByKey(caller.orgId, "roles", after.roles, params);
    await checkIds(caller.orgId, input);

    const giver = await asGiver(caller);
    assertMayGiveRoles(
      giver,
      roles.filter(({ key }) => !before.roles.includes(key)),
    );
    assertMayGive(giver, {
      // Lifting a deny gives a permission as surely as a grant does.
      permissions: [
        ...without(expand(after.grants), expand(before.grants)),
        ...without(expand(before.denies), expand(after.denies)),
      ],
      claims: after.claims,
      categoryIds: after.categoryIds,
      accountIds: after.accountIds,
    });

    if (wakes(member, after.active, roles)) {
      assertMayGive(giver, wakingGives({ ...member.standing, assigned: roles, grants: after.grants }, giver));
    }

    await store({ orgId: caller.orgId, userId: id }, input, roles);
    await assertAnOwnerStays(caller.orgId);
    await recordAccessChange(caller, { action: "member.update", target: id, label: member.user.name, before, after });
    return memberRecords.written(caller, id);
  });
}
// #endregion

/** A member sleeps while suspended. So does one who joined through the directory, while they hold no role. */
function wakes(before: { active: boolean; standing: Standing }, active: boolean, assigned: readonly Role[]): boolean {
  const { standing } = before;
  return (active && !before.active) || (standingOf({ ...standing, assigned }).awake && !standing.awake);
}

/** Whether suspending this member, or reinstating them if they are suspended, would go through. */
export async function maySwitchActive(caller: Caller, id: string): Promise<boolean> {
  const { active, theLastOwner, standing } = await memberRecords.require(caller, "view", { id });
  const giver = await asGiver(caller);
  return active ? !theLastOwner : whyNotGive(giver, wakingGives(standing, giver)) === null;
}

async function checkIds(orgId: string, { categoryIds = [], accountIds = [] }: MemberChanges): Promise<void> {
  if ((await db().category.count({ where: { orgId, id: { in: categoryIds } } })) !== categoryIds.length) {
    throw invalid("categoryIds", "There is no such category.");
  }
  for (const ids of batches(accountIds, LIMITS.idsPerQuery)) {
    if ((await db().account.count({ where: { orgId, id: { in: ids } } })) !== ids.length) {
      throw invalid("accountIds", "There is no such account.");
    }
  }
}

async function store(
  where: { orgId: string; userId: string },
  input: MemberChanges,
  roles: readonly Role[],
): Promise<void> {
  const { active, grants, denies, claims, categoryIds, accountIds } = input;
  await db().membership.update({
    where: { orgId_userId: where },
    data: {
      active,
      grants: grants?.join(" "),
      denies: denies?.join(" "),
      claims: claims && JSON.stringify(claims),
      ...NEXT_VERSION,
    },
  });
  if (input.roles) {
    await db().memberRole.deleteMany({ where });
    await db().memberRole.createMany({ data: roles.map(({ id }) => ({ ...where, roleId: id })) });
  }
  if (categoryIds) {
    await db().categoryGrant.deleteMany({ where });
    await db().categoryGrant.createMany({ data: categoryIds.map((categoryId) => ({ ...where, categoryId })) });
  }
  if (accountIds) {
    await db().accountGrant.deleteMany({ where });
    await db().accountGrant.createMany({ data: accountIds.map((accountId) => ({ ...where, accountId })) });
  }
}
