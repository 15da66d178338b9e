import { type Sql, raw, sqltag as sql } from "@prisma/client/runtime/client";
import type { Credential } from "@/lib/access/caller";
import { anyOf } from "@/lib/db/holders";
import { PLAN_ONCE } from "@/lib/db/postgres-adapter";
import { prisma } from "@/lib/db/prisma";

// Access is read on every request, so it is read in one statement. Prisma's `include` would send
// one for each relation. The SQL is the same on both databases, and every value is a parameter.

/** SQLite has no boolean type. */
type Flag = boolean | number | bigint | null;

/** An organization, a user and their membership. Columns are null where one of them is not there. */
export interface AccessRow {
  readonly orgId: string | null;
  readonly orgName: string | null;
  readonly publicPosts: Flag;
  readonly plan: string | null;
  readonly confirmSensitive: Flag;
  readonly accessVersion: number | bigint | null;
  /** `METHOD path role role,METHOD path role` */
  readonly routeRules: string | null;
  readonly userId: string | null;
  readonly name: string | null;
  readonly email: string | null;
  readonly superuser: Flag;
  readonly demo: Flag;
  readonly active: Flag;
  readonly byDirectory: Flag;
  readonly grants: string | null;
  readonly denies: string | null;
  readonly claims: string | null;
  readonly managerId: string | null;
  readonly birthDate: string | null;
  /** Active roles and all that they include, as `source key permission permission,source key permission`. */
  readonly roles: string | null;
  readonly categoryIds: string | null;
  readonly teamIds: string | null;
}

/** How a member got a role. A team's roles count as assigned. */
export type RoleSource = "assigned" | "mapped" | "temporary";

export interface CredentialRow extends AccessRow {
  readonly holderId: string | null;
  readonly expiresAt?: Date | string | null;
  readonly createdAt?: Date | string | null;
  readonly authenticatedAt?: Date | string | null;
  readonly groupsUnknown?: Flag;
  readonly viewOrgId?: string | null;
  readonly viewUntil?: Date | string | null;
  readonly tokenOrgId?: string | null;
  readonly scopes?: string | null;
  readonly lastUsedAt?: Date | string | null;
}

/** For a subquery on `x`, within a query on the membership `m`. */
export const OF_THE_MEMBER = raw(`x."orgId" = m."orgId" AND x."userId" = m."userId"`);

/** A member of a team counts as a member of every team above it. */
const TEAMS = `"TeamMember" x JOIN "TeamPath" p ON p."descendantId" = x."teamId"`;

const PERMANENT_ROLES = raw(`
  SELECT 'assigned', x."roleId" FROM "MemberRole" x WHERE ${OF_THE_MEMBER.text}
  UNION ALL
  SELECT 'assigned', t."roleId" FROM ${TEAMS} JOIN "TeamRole" t ON t."teamId" = p."ancestorId" WHERE ${OF_THE_MEMBER.text}
  UNION ALL
  SELECT 'mapped', g."roleId" FROM "MappedRole" x JOIN "GroupMapping" g ON g.id = x."mappingId" WHERE ${OF_THE_MEMBER.text}`);

/** Some roles and all that they include, to any depth. The walk stops at a role that is switched off. */
function withIncluded(given: Sql): Sql {
  return sql`(
    WITH RECURSIVE given (source, id) AS (${given}),
    held (source, id, entry) AS (
      SELECT given.source, r.id, r.key || ' ' || r.permissions FROM given JOIN "Role" r ON r.id = given.id WHERE r.active
      UNION
      SELECT held.source, r.id, r.key || ' ' || r.permissions FROM held
        JOIN "RoleInclude" i ON i."roleId" = held.id JOIN "Role" r ON r.id = i."includedId" WHERE r.active
    )
    SELECT string_agg(source || ' ' || entry, ',') FROM held)`;
}

/** No background job ends a temporary role. Once its time has passed, this query no longer finds it. */
function temporaryRoles(now: Date): Sql {
  return sql`
    SELECT 'temporary', x."roleId" FROM "AccessRequest" x
    WHERE x."orgId" = m."orgId" AND x."requesterId" = m."userId" AND x.status = 'approved' AND x.until > ${now}`;
}

const OTHER_COLUMNS = raw(`
  o.id AS "orgId", o.name AS "orgName", o."publicPosts", o.plan, o."confirmSensitive", o."accessVersion",
  u.id AS "userId", u.name, u.email, u.superuser, u.demo,
  m.active, m."byDirectory", m.grants, m.denies, m.claims, m."managerId", m."birthDate",
  (SELECT string_agg(x.method || ' ' || x.path || ' ' || x.roles, ',') FROM "RouteRule" x
    WHERE x."orgId" = o.id) AS "routeRules",
  (SELECT string_agg(p."ancestorId", ' ') FROM ${TEAMS} WHERE ${OF_THE_MEMBER.text}) AS "teamIds",
  (SELECT string_agg(x."categoryId", ' ') FROM "CategoryGrant" x WHERE ${OF_THE_MEMBER.text}) AS "categoryIds"`);

function accessColumns(now: Date): Sql {
  return sql`${withIncluded(sql`${PERMANENT_ROLES} UNION ALL ${temporaryRoles(now)}`)} AS roles, ${OTHER_COLUMNS}`;
}

function lookup(credential: Credential): { columns: string; join: Sql } {
  switch (credential.kind) {
    case "session":
      return {
        columns: `c."userId" AS "holderId", c."expiresAt", c."createdAt", c."authenticatedAt", c."groupsUnknown", c."viewOrgId", c."viewUntil"`,
        join: sql`LEFT JOIN "Session" c ON c.id = ${credential.id} LEFT JOIN "User" u ON u.id IN (c."userId", c."viewUserId")`,
      };
    case "token":
      return {
        columns: `c."holderId", c."expiresAt", c."orgId" AS "tokenOrgId", c.scopes, c."lastUsedAt"`,
        join: sql`LEFT JOIN "Token" c ON c.hash = ${credential.hash} LEFT JOIN "User" u ON u.id = c."holderId"`,
      };
    case "user":
      return { columns: `u.id AS "holderId"`, join: sql`LEFT JOIN "User" u ON u.id = ${credential.id}` };
    case "none":
    case "unreadable":
      return { columns: `u.id AS "holderId"`, join: sql`LEFT JOIN "User" u ON 1 = 0` };
  }
}

/** Always one row for the credential's holder, and a second for whomever their session is viewing as. */
export function queryCredential(credential: Credential, slug: string, now: Date): Promise<CredentialRow[]> {
  const { columns, join } = lookup(credential);
  return prisma().$queryRaw(sql`${raw(PLAN_ONCE)}
    SELECT ${accessColumns(now)}, ${raw(columns)}
    FROM (SELECT 1) AS one
    LEFT JOIN "Organization" o ON o.slug = ${slug}
    ${join}
    LEFT JOIN "Membership" m ON m."orgId" = o.id AND m."userId" = u.id`);
}

/** Every member of an organization, or just these. */
export function queryMembers(orgId: string, now: Date, only?: string | readonly string[]): Promise<AccessRow[]> {
  return prisma().$queryRaw(sql`
    SELECT ${accessColumns(now)}
    FROM "Membership" m JOIN "Organization" o ON o.id = m."orgId" JOIN "User" u ON u.id = m."userId"
    WHERE m."orgId" = ${orgId} ${only === undefined ? raw("") : sql`AND m."userId" IN ${anyOf([only].flat())}`}
    ORDER BY m."userId"`);
}
