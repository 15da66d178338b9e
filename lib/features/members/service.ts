import { expand } from "@/lib/access/permissions";
import { recordAccessChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { LIMITS } from "@/lib/base/limits";
import { batches, without } from "@/lib/base/lists";
import { invalid } from "@/lib/base/problem";
import { type Role, db } from "@/lib/db";
import type { Call } from "@/lib/service/endpoint";
import { NEXT_VERSION, changeAccess } from "@/lib/service/write";
import { assertAnOwnerStays } from "../delegation/effects";
import { asGiver, assertMayGive, assertMayGiveRoles } from "../delegation/giver";
import { assertMayLeave } from "../group-mappings/leaving";
import { voidInvitations } from "../invitations/service";
import { rolesByKey } from "../roles/service";
import { memberRecords, settingsOf } from "./records";
import type { MemberChanges, MemberItem } from "./schema";

// #region update-member
export function updateMember(caller: Caller, { id, version, input }: Call<MemberChanges>): Promise<MemberItem> {
  return changeAccess(caller, async (caller) => {
    // The policy has found that all this member holds, the caller holds too. What is left is what they would gain.
    const member = await memberRecords.require(caller, "update", { id, version });
    const before = settingsOf(member);
    const after = { ...before, ...input };
    const roles = await rolesByKey(caller.orgId, "roles", after.roles);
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

    await store({ orgId: caller.orgId, userId: id }, input, roles);
    await assertAnOwnerStays(caller.orgId);
    await recordAccessChange(caller, { action: "member.update", target: id, label: member.user.name, before, after });
    return memberRecords.written(caller, id);
  });
}
// #endregion

/** Posts, orders and messages belong to the user rather than to the membership, so they stay. */
export function removeMember(caller: Caller, { id, version }: Call): Promise<void> {
  return changeAccess(caller, async (caller) => {
    const { orgId } = caller;
    const member = await memberRecords.require(caller, "delete", { id, version });
    await assertMayLeave(caller, member.standing);
    await voidInvitations(caller, member.user.email);
    await db().membership.delete({ where: { orgId_userId: { orgId, userId: id } } });
    await db().membership.updateMany({ where: { orgId, managerId: id }, data: { managerId: null, ...NEXT_VERSION } });
    await recordAccessChange(caller, {
      action: "member.delete",
      target: id,
      label: member.user.name,
      before: settingsOf(member),
    });
  });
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
