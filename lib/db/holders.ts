import { type Sql, join, raw, sqltag as sql } from "@prisma/client/runtime/client";
import { prisma } from "./prisma";

/** Roles and teams of one organization. Their holders are the members who get access from any of them. */
export interface Held {
  readonly roleIds?: readonly string[];
  readonly teamIds?: readonly string[];
}

/** A list for `IN`. An empty one matches nothing. */
export function anyOf(ids: readonly string[]): Sql {
  return ids.length > 0 ? sql`(${join(ids)})` : raw("(NULL)");
}

/** The members of these teams and of those below them, and whoever holds one of these roles in any way. */
export async function holderIds(held: Held, now: Date): Promise<string[]> {
  if (isNothing(held)) return [];
  const rows = await prisma().$queryRaw<{ userId: string }[]>(await holdersQuery(held, now));
  return rows.map(({ userId }) => userId);
}

export function isNothing({ roleIds = [], teamIds = [] }: Held): boolean {
  return roleIds.length + teamIds.length === 0;
}

/**
 * The same as a subquery. Each part starts from an index, so its cost follows the holders and not the organization.
 * It counts a role that is switched off, and a member who is suspended.
 */
export async function holdersQuery({ roleIds = [], teamIds = [] }: Held, now: Date): Promise<Sql> {
  const roles = anyOf(await withIncluding(roleIds));
  return sql`
    SELECT x."userId" FROM "MemberRole" x WHERE x."roleId" IN ${roles}
    UNION
    SELECT x."userId" FROM "MappedRole" x
      WHERE x."mappingId" IN (SELECT g.id FROM "GroupMapping" g WHERE g."roleId" IN ${roles})
    UNION
    SELECT x."requesterId" FROM "AccessRequest" x
      WHERE x."roleId" IN ${roles} AND x.status = 'approved' AND x.until > ${now}
    UNION
    SELECT x."userId" FROM "TeamMember" x JOIN "TeamPath" p ON p."descendantId" = x."teamId"
      WHERE p."ancestorId" IN (SELECT t."teamId" FROM "TeamRole" t WHERE t."roleId" IN ${roles})
    UNION
    SELECT x."userId" FROM "TeamMember" x JOIN "TeamPath" p ON p."descendantId" = x."teamId"
      WHERE p."ancestorId" IN ${anyOf(teamIds)}`;
}

/**
 * These roles, and every role that includes one of them, at any depth. They are read first because PostgreSQL needs the
 * ids to tell a rare role from one that everyone holds.
 */
async function withIncluding(roleIds: readonly string[]): Promise<string[]> {
  if (roleIds.length === 0) return [];
  const rows = await prisma().$queryRaw<{ id: string }[]>`
    WITH RECURSIVE giving (id) AS (
      SELECT id FROM "Role" WHERE id IN ${anyOf(roleIds)}
      UNION
      SELECT i."roleId" FROM giving JOIN "RoleInclude" i ON i."includedId" = giving.id
    )
    SELECT id FROM giving`;
  return rows.map(({ id }) => id);
}
