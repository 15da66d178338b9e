import { type Sql, raw, sqltag as sql } from "@prisma/client/runtime/client";
import type { Caller } from "@/lib/access";
import type { Claim } from "@/lib/access/caller";
import { inBatches, words } from "@/lib/base/lists";
import { OF_THE_MEMBER } from "@/lib/callers/access-query";
import { type Held, anyOf, holdersQuery, isNothing } from "@/lib/db/holders";
import { prisma } from "@/lib/db/prisma";
import { type MemberAccess, memberAccessOf } from "./member-access";
import { type Structure, loadStructure } from "./structure";

// What is stored about members' access is read in one statement, where Prisma would send one for each relation.

/** Each list is one text, separated by spaces, or null if it is empty. */
export interface MemberRow {
  readonly userId: string;
  readonly superuser: boolean | number | bigint;
  readonly byDirectory: boolean | number | bigint;
  readonly grants: string;
  readonly denies: string;
  readonly claims: string;
  readonly roleIds: string | null;
  /** `mappingId:roleId` */
  readonly mappings: string | null;
  readonly temporaryIds: string | null;
  readonly teamIds: string | null;
  readonly categoryIds: string | null;
  readonly accountIds: string | null;
}

/** The members who meet a condition on their membership, `m`. */
export function queryMemberRows({ orgId, now }: Caller, condition: Sql = raw("1 = 1")): Promise<MemberRow[]> {
  return prisma().$queryRaw`
    SELECT m."userId", m."byDirectory", m.grants, m.denies, m.claims,
      (SELECT u.superuser FROM "User" u WHERE u.id = m."userId") AS superuser,
      (SELECT string_agg(x."roleId", ' ') FROM "MemberRole" x WHERE ${OF_THE_MEMBER}) AS "roleIds",
      (SELECT string_agg(g.id || ':' || g."roleId", ' ')
        FROM "MappedRole" x JOIN "GroupMapping" g ON g.id = x."mappingId" WHERE ${OF_THE_MEMBER}) AS mappings,
      (SELECT string_agg(x."roleId", ' ') FROM "AccessRequest" x
        WHERE x."orgId" = m."orgId" AND x."requesterId" = m."userId" AND x.status = 'approved' AND x.until > ${now}
      ) AS "temporaryIds",
      (SELECT string_agg(x."teamId", ' ') FROM "TeamMember" x WHERE ${OF_THE_MEMBER}) AS "teamIds",
      (SELECT string_agg(x."categoryId", ' ') FROM "CategoryGrant" x WHERE ${OF_THE_MEMBER}) AS "categoryIds",
      (SELECT string_agg(x."accountId", ' ') FROM "AccountGrant" x WHERE ${OF_THE_MEMBER}) AS "accountIds"
    FROM "Membership" m WHERE m."orgId" = ${orgId} AND (${condition}) ORDER BY m."userId"`;
}

/** Without ids, everyone. */
export function rowsOfMembers(caller: Caller, userIds?: readonly string[]): Promise<MemberRow[]> {
  if (userIds === undefined) return queryMemberRows(caller);
  return inBatches(userIds, (some) => queryMemberRows(caller, sql`m."userId" IN ${anyOf(some)}`));
}

export async function rowsOfHolders(caller: Caller, held: Held): Promise<MemberRow[]> {
  if (isNothing(held)) return [];
  return queryMemberRows(caller, sql`m."userId" IN (${await holdersQuery(held, caller.now)})`);
}

/** Members of one kind have the same roles, teams and overrides, so one decision serves them all. */
export function kindOf(row: MemberRow, grantor: Caller): string {
  // Grantors are held to stricter rules about their own access.
  return JSON.stringify(Object.values({ ...row, userId: row.userId === grantor.id }).map(String));
}

/** What a member's row amounts to, with these roles and teams. */
export function accessFrom(row: MemberRow, structure: Structure): MemberAccess {
  const { roles } = structure;
  // Sorted, so that the result is the same on every database.
  const listIn = (text: string | null): string[] => words(text).sort();
  return memberAccessOf({
    userId: row.userId,
    byDirectory: Boolean(row.byDirectory),
    superuser: Boolean(row.superuser),
    assigned: listIn(row.roleIds).flatMap((id) => roles.get(id) ?? []),
    mappings: listIn(row.mappings).flatMap((pair) => {
      const [id = "", roleId = ""] = pair.split(":");
      const role = roles.get(roleId);
      return role ? { id, role } : [];
    }),
    temporary: listIn(row.temporaryIds).flatMap((id) => roles.get(id) ?? []),
    teamIds: listIn(row.teamIds),
    structure,
    grants: words(row.grants),
    denies: words(row.denies),
    claims: JSON.parse(row.claims) as Claim[],
    categoryIds: listIn(row.categoryIds),
    accountIds: listIn(row.accountIds),
  });
}

/** Loads the access of some members, or of everyone. Pass the structure if it is already loaded. */
export async function loadMemberAccess(
  caller: Caller,
  userIds?: readonly string[],
  loaded?: Structure,
): Promise<Map<string, MemberAccess>> {
  const rows = await rowsOfMembers(caller, userIds);
  const structure = loaded ?? (await loadStructure(caller));
  return new Map(rows.map((row) => [row.userId, accessFrom(row, structure)]));
}
