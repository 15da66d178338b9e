import { type Sql, join, sqltag as sql } from "@prisma/client/runtime/client";
import { expand } from "@/lib/access/permissions";
import { words } from "@/lib/base/lists";
import { OF_THE_MEMBER } from "@/lib/callers/access-query";
import { type Held, holdersQuery, isNothing } from "@/lib/db/holders";
import { type Grantor, holdsEveryGrant, missingAccess, namedAmong } from "./grantor";
import { type MemberRow, queryMemberRows } from "./member-query";

/**
 * The members for whose sake a change could be refused: the grantor, anyone who is disabled, and anyone whose access
 * exceeds the grantor's. The query errs towards including someone. With `among`, it looks only at those holders.
 */
export async function rowsOfProtected(grantor: Grantor, among?: Held): Promise<MemberRow[]> {
  if (among && isNothing(among)) return [];
  const reasons = [sql`m."userId" = ${grantor.id ?? ""}`, MAY_BE_DISABLED, ...(await mayExceed(grantor))];
  const isHolder = among ? sql`m."userId" IN (${await holdersQuery(among, grantor.now)})` : sql`1 = 1`;
  return queryMemberRows(grantor, sql`${isHolder} AND (${join(reasons, " OR ")})`);
}

const MAY_BE_DISABLED = sql`(m."byDirectory" AND NOT EXISTS (
  SELECT 1 FROM "MappedRole" x JOIN "GroupMapping" g ON g.id = x."mappingId" JOIN "Role" r ON r.id = g."roleId"
  WHERE ${OF_THE_MEMBER} AND r.active))`;

/** One condition for each kind of access that `missingAccess` compares. */
async function mayExceed(grantor: Grantor): Promise<Sql[]> {
  const lacks = (patterns: readonly string[], keys: readonly string[] = []): boolean =>
    missingAccess(grantor, { permissions: [...expand(patterns)], roles: namedAmong(keys, grantor) }).length > 0;
  const higher = [...grantor.structure.roles.values()].filter(({ permissions, key }) =>
    lacks(words(permissions), [key]),
  );

  const conditions = [sql`m."userId" IN (${await holdersQuery({ roleIds: higher.map(({ id }) => id) }, grantor.now)})`];
  if (lacks(["*"])) conditions.push(sql`m.grants <> ''`);
  if (holdsEveryGrant(grantor)) return conditions;
  return [
    ...conditions,
    sql`m.claims <> '[]'`,
    sql`EXISTS (SELECT 1 FROM "CategoryGrant" x WHERE ${OF_THE_MEMBER})`,
    sql`EXISTS (SELECT 1 FROM "AccountGrant" x WHERE ${OF_THE_MEMBER})`,
  ];
}
