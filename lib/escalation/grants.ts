import { LIMITS } from "@/lib/base/limits";
import { batches } from "@/lib/base/lists";
import { conflict, invalid } from "@/lib/base/problem";
import { type LinkedRole, loadRoleGraph, rolesReached } from "@/lib/callers/role-graph";
import { prisma } from "@/lib/db/prisma";

// Who may grant these depends on what the grantor holds (see grantor.ts), not on what they may view.

interface Grants {
  readonly roleIds?: readonly string[];
  readonly categoryIds?: string[];
  readonly accountIds?: string[];
}

export async function checkIds(orgId: string, { categoryIds = [], accountIds = [] }: Grants): Promise<void> {
  if ((await prisma().category.count({ where: { orgId, id: { in: categoryIds } } })) !== categoryIds.length) {
    throw invalid("categoryIds", "There is no such category.");
  }
  for (const ids of batches(accountIds, LIMITS.idsPerQuery)) {
    if ((await prisma().account.count({ where: { orgId, id: { in: ids } } })) !== ids.length) {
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
    await prisma().memberRole.deleteMany({ where });
    await prisma().memberRole.createMany({ data: roleIds.map((roleId) => ({ ...where, roleId })) });
  }
  if (categoryIds) {
    await prisma().categoryGrant.deleteMany({ where });
    await prisma().categoryGrant.createMany({ data: categoryIds.map((categoryId) => ({ ...where, categoryId })) });
  }
  if (accountIds) {
    await prisma().accountGrant.deleteMany({ where });
    await prisma().accountGrant.createMany({ data: accountIds.map((accountId) => ({ ...where, accountId })) });
  }
}

/** Replaces the roles that a role includes. */
export async function storeIncludes(roleId: string, includedIds: readonly string[]): Promise<void> {
  await prisma().roleInclude.deleteMany({ where: { roleId } });
  await prisma().roleInclude.createMany({ data: includedIds.map((includedId) => ({ roleId, includedId })) });
}

/** Replaces a team's members and roles. */
export async function storeTeamGrants(
  { id: teamId, orgId }: { id: string; orgId: string },
  { memberIds, roleIds }: Record<"memberIds" | "roleIds", readonly string[]>,
): Promise<void> {
  await prisma().teamMember.deleteMany({ where: { teamId } });
  await prisma().teamMember.createMany({ data: memberIds.map((userId) => ({ orgId, teamId, userId })) });
  await prisma().teamRole.deleteMany({ where: { teamId } });
  await prisma().teamRole.createMany({ data: roleIds.map((roleId) => ({ teamId, roleId })) });
}

/** Every role that a directory group gives, or would give if each role were switched on. */
export async function rolesFromGroups(orgId: string): Promise<LinkedRole[]> {
  const mapped = (await prisma().groupMapping.findMany({ where: { orgId } })).map(({ roleId }) => roleId);
  return rolesReached(await loadRoleGraph(orgId), mapped);
}

/** Call this after changing what a role includes. A directory group must not give the owner role indirectly either. */
export async function assertNoGroupGivesOwner(orgId: string): Promise<void> {
  if ((await rolesFromGroups(orgId)).some(({ key }) => key === "owner")) {
    throw conflict("A group mapping gives this role, and a group cannot give the owner role.");
  }
}
