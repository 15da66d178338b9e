import { LIMITS } from "@/lib/base/limits";
import { batches, words } from "@/lib/base/lists";
import { conflict, invalid, missing } from "@/lib/base/problem";
import { OF_THE_MEMBER } from "@/lib/callers/access-query";
import { type LinkedRole, loadRoleGraph, rolesReached } from "@/lib/callers/role-graph";
import { type User, prisma } from "@/lib/db/prisma";

// Who may grant these depends on what the grantor holds (see grantor.ts), not on what they may view.

interface Grants {
  readonly roleIds?: readonly string[];
  readonly categoryIds?: string[];
  readonly accountIds?: string[];
}

export async function checkIds(orgId: string, { categoryIds = [], accountIds = [] }: Grants): Promise<void> {
  for (const ids of batches(categoryIds, LIMITS.idsPerQuery)) {
    if ((await prisma().category.count({ where: { orgId, id: { in: ids } } })) !== ids.length) {
      throw invalid("categoryIds", "There is no such category.");
    }
  }
  for (const ids of batches(accountIds, LIMITS.idsPerQuery)) {
    if ((await prisma().account.count({ where: { orgId, id: { in: ids } } })) !== ids.length) {
      throw invalid("accountIds", "There is no such account.");
    }
  }
}

interface StoredGrants extends Record<"roleKeys" | "categoryIds" | "accountIds", string[]> {
  readonly user: Pick<User, "name" | "email">;
}

/** A member's name and lists, for the audit log. It takes one statement, where an `include` would take six. */
export async function loadGrants({ orgId, userId }: { orgId: string; userId: string }): Promise<StoredGrants> {
  type Found = StoredGrants["user"] & Record<"roles" | "categoryIds" | "accountIds", string | null>;
  const [found] = await prisma().$queryRaw<Found[]>`
    SELECT u.name, u.email,
      (SELECT string_agg(r.id || ':' || r.key, ' ')
        FROM "MemberRole" x JOIN "Role" r ON r.id = x."roleId" WHERE ${OF_THE_MEMBER}) AS roles,
      (SELECT string_agg(x."categoryId", ' ') FROM "CategoryGrant" x WHERE ${OF_THE_MEMBER}) AS "categoryIds",
      (SELECT string_agg(x."accountId", ' ') FROM "AccountGrant" x WHERE ${OF_THE_MEMBER}) AS "accountIds"
    FROM "Membership" m JOIN "User" u ON u.id = m."userId" WHERE m."orgId" = ${orgId} AND m."userId" = ${userId}`;
  if (found === undefined) throw missing();
  const { roles, categoryIds, accountIds, ...user } = found;
  return {
    user,
    roleKeys: words(roles)
      .sort()
      .map((pair) => pair.slice(pair.indexOf(":") + 1)),
    categoryIds: words(categoryIds).sort(),
    accountIds: words(accountIds).sort(),
  };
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

/** Replaces each of a team's lists that is given. */
export async function storeTeamGrants(
  { id: teamId, orgId }: { id: string; orgId: string },
  { memberIds, roleIds }: Partial<Record<"memberIds" | "roleIds", readonly string[]>>,
): Promise<void> {
  if (memberIds) {
    await prisma().teamMember.deleteMany({ where: { teamId } });
    await prisma().teamMember.createMany({ data: memberIds.map((userId) => ({ orgId, teamId, userId })) });
  }
  if (roleIds) {
    await prisma().teamRole.deleteMany({ where: { teamId } });
    await prisma().teamRole.createMany({ data: roleIds.map((roleId) => ({ teamId, roleId })) });
  }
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
