import { type Permission, effectivePermissions } from "@/lib/access/permissions";
import type { Claim } from "@/lib/access/subject";
import { groupBy, unique, words } from "@/lib/base/lists";
import { type Role, db } from "@/lib/db";

/** The kinds of access that one person can give another. */
export interface Holdings {
  readonly permissions: readonly Permission[];
  readonly roles: readonly string[];
  readonly claims: readonly Claim[];
  readonly categoryIds: readonly string[];
  readonly accountIds: readonly string[];
}

/** What a member holds and where it comes from. A suspended member keeps theirs, as they would on their return. */
export interface Standing extends Holdings {
  readonly userId: string;
  readonly superuser: boolean;
  readonly assigned: readonly Role[];
  readonly mapped: readonly Role[];
  readonly mappingIds: readonly string[];
  readonly grants: readonly string[];
  readonly denies: readonly string[];
}

/** Some members' standings, or everyone's, in a fixed number of queries. */
export async function loadStandings(orgId: string, userIds?: readonly string[]): Promise<Map<string, Standing>> {
  const where = userIds ? { orgId, userId: { in: [...userIds] } } : { orgId };
  const byUser = <Row extends { userId: string }>(rows: Row[]): Map<string, Row[]> =>
    groupBy(rows, (row) => row.userId);

  const memberships = await db().membership.findMany({
    where,
    select: { userId: true, grants: true, denies: true, claims: true },
  });
  const superusers = byUser(
    await db().membership.findMany({ where: { ...where, user: { superuser: true } }, select: { userId: true } }),
  );
  const roles = new Map((await db().role.findMany({ where: { orgId } })).map((role) => [role.id, role]));
  const assignments = byUser(await db().memberRole.findMany({ where }));
  const mappings = byUser(
    await db().mappedRole.findMany({ where, include: { mapping: { select: { roleId: true } } } }),
  );
  const categories = byUser(await db().categoryGrant.findMany({ where }));
  const accounts = byUser(await db().accountGrant.findMany({ where }));

  const standings = memberships.map(({ userId, ...membership }): Standing => {
    const assigned = (assignments.get(userId) ?? []).flatMap(({ roleId }) => roles.get(roleId) ?? []);
    const mapped = unique((mappings.get(userId) ?? []).flatMap(({ mapping }) => roles.get(mapping.roleId) ?? []));
    const active = [...assigned, ...mapped].filter((role) => role.active);
    const [grants, denies] = [words(membership.grants), words(membership.denies)];
    return {
      userId,
      superuser: superusers.has(userId),
      assigned,
      mapped,
      mappingIds: (mappings.get(userId) ?? []).map(({ mappingId }) => mappingId),
      grants,
      denies,
      roles: unique(active.map(({ key }) => key)),
      permissions: [...effectivePermissions([...active.flatMap((role) => words(role.permissions)), ...grants], denies)],
      claims: JSON.parse(membership.claims) as Claim[],
      categoryIds: (categories.get(userId) ?? []).map(({ categoryId }) => categoryId),
      accountIds: (accounts.get(userId) ?? []).map(({ accountId }) => accountId),
    };
  });
  return new Map(standings.map((standing) => [standing.userId, standing]));
}
