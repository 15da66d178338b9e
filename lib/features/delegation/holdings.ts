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

/** What is stored about a member's access. */
export interface Sources extends Pick<Holdings, "claims" | "categoryIds" | "accountIds"> {
  readonly userId: string;
  readonly superuser: boolean;
  readonly byDirectory: boolean;
  readonly assigned: readonly Role[];
  readonly mappings: readonly { readonly id: string; readonly role: Role }[];
  readonly grants: readonly string[];
  readonly denies: readonly string[];
}

/** What those sources give. A suspended member keeps theirs, as they would on their return. */
export interface Standing extends Sources, Holdings {
  readonly mapped: readonly Role[];
  /** False for someone who joined through the directory and holds no role: all that they have is asleep. */
  readonly awake: boolean;
}

export function standingOf(sources: Sources): Standing {
  const mapped = unique(sources.mappings.map(({ role }) => role));
  const switchedOn = [...sources.assigned, ...mapped].filter((role) => role.active);
  return {
    ...holdingsOf(sources, switchedOn, sources.denies),
    mapped,
    awake: !sources.byDirectory || switchedOn.length > 0,
  };
}

/** What a member would hold if each of their roles were switched on. */
export function withRolesOn(standing: Standing): Holdings {
  return holdingsOf(standing, [...standing.assigned, ...standing.mapped], standing.denies);
}

/** The same, with their denies lifted too: the most that could come back without anyone giving it. */
export function unmasked(standing: Standing): Holdings {
  return holdingsOf(standing, [...standing.assigned, ...standing.mapped], []);
}

function holdingsOf(sources: Sources, roles: readonly Role[], denies: readonly string[]): Sources & Holdings {
  const granted = [...roles.flatMap((role) => words(role.permissions)), ...sources.grants];
  return {
    ...sources,
    roles: unique(roles.map(({ key }) => key)),
    permissions: [...effectivePermissions(granted, denies)],
  };
}

/** Some members' standings, or everyone's, in a fixed number of queries. */
export async function loadStandings(orgId: string, userIds?: readonly string[]): Promise<Map<string, Standing>> {
  const where = userIds ? { orgId, userId: { in: [...userIds] } } : { orgId };
  const byUser = <Row extends { userId: string }>(rows: Row[]): Map<string, Row[]> =>
    groupBy(rows, (row) => row.userId);

  const memberships = await db().membership.findMany({
    where,
    select: { userId: true, byDirectory: true, grants: true, denies: true, claims: true },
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

  const standings = memberships.map(({ userId, byDirectory, grants, denies, claims }) =>
    standingOf({
      userId,
      byDirectory,
      superuser: superusers.has(userId),
      assigned: (assignments.get(userId) ?? []).flatMap(({ roleId }) => roles.get(roleId) ?? []),
      mappings: (mappings.get(userId) ?? []).flatMap(({ mappingId, mapping }) => {
        const role = roles.get(mapping.roleId);
        return role ? { id: mappingId, role } : [];
      }),
      grants: words(grants),
      denies: words(denies),
      claims: JSON.parse(claims) as Claim[],
      categoryIds: (categories.get(userId) ?? []).map(({ categoryId }) => categoryId),
      accountIds: (accounts.get(userId) ?? []).map(({ accountId }) => accountId),
    }),
  );
  return new Map(standings.map((standing) => [standing.userId, standing]));
}

/** Every role of an organization, oldest first, for working out what its holders may do. */
export function allRoles(orgId: string): Promise<Role[]> {
  return db().role.findMany({ where: { orgId }, orderBy: { id: "asc" } });
}
