import { LIMITS } from "@/lib/base/limits";
import { batches } from "@/lib/base/lists";
import { invalid } from "@/lib/base/problem";
import { db } from "@/lib/db";

// Who may grant these depends on what the grantor holds (see grantor.ts), not on what they may view.

interface Grants {
  readonly roleIds?: readonly string[];
  readonly categoryIds?: string[];
  readonly accountIds?: string[];
}

export async function checkIds(orgId: string, { categoryIds = [], accountIds = [] }: Grants): Promise<void> {
  if ((await db().category.count({ where: { orgId, id: { in: categoryIds } } })) !== categoryIds.length) {
    throw invalid("categoryIds", "There is no such category.");
  }
  for (const ids of batches(accountIds, LIMITS.idsPerQuery)) {
    if ((await db().account.count({ where: { orgId, id: { in: ids } } })) !== ids.length) {
      throw invalid("accountIds", "There is no such account.");
    }
  }
}

/** Replaces each of a member's lists that is given. */
export async function storeGrants(
  where: { orgId: string; userId: string },
  { roleIds, categoryIds, accountIds }: Grants,
): Promise<void> {
  if (roleIds) {
    await db().memberRole.deleteMany({ where });
    await db().memberRole.createMany({ data: roleIds.map((roleId) => ({ ...where, roleId })) });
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

/** Replaces the roles that a role includes. */
export async function storeIncludes(roleId: string, includedIds: readonly string[]): Promise<void> {
  await db().roleInclude.deleteMany({ where: { roleId } });
  await db().roleInclude.createMany({ data: includedIds.map((includedId) => ({ roleId, includedId })) });
}

/** Replaces a team's members and roles. */
export async function storeTeamGrants(
  { id: teamId, orgId }: { id: string; orgId: string },
  { memberIds, roleIds }: Record<"memberIds" | "roleIds", readonly string[]>,
): Promise<void> {
  await db().teamMember.deleteMany({ where: { teamId } });
  await db().teamMember.createMany({ data: memberIds.map((userId) => ({ orgId, teamId, userId })) });
  await db().teamRole.deleteMany({ where: { teamId } });
  await db().teamRole.createMany({ data: roleIds.map((roleId) => ({ teamId, roleId })) });
}
