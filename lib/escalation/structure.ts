import { isDeepStrictEqual } from "node:util";
import { sqltag as sql } from "@prisma/client/runtime/client";
import type { Caller } from "@/lib/access";
import { upFrom, words } from "@/lib/base/lists";
import { oncePerPage } from "@/lib/base/once-per-page";
import { type RoleGraph, roleGraphFrom, rolesQuery } from "@/lib/callers/role-graph";
import type { Held } from "@/lib/db/holders";
import { asJson, fromJson } from "@/lib/db/json-rows";
import { type Team, prisma } from "@/lib/db/prisma";

export interface LinkedTeam extends Pick<Team, "id" | "name" | "parentId"> {
  readonly roleIds: readonly string[];
  /** Some folder or document is shared with it. */
  readonly hasShares: boolean;
}

/** An organization's roles and teams, which are few enough to hold in memory. */
export interface Structure {
  readonly roles: RoleGraph;
  readonly teams: ReadonlyMap<string, LinkedTeam>;
}

export function loadStructure({ orgId, now }: Caller): Promise<Structure> {
  return structureAt(orgId, now);
}

type TeamRow = Pick<Team, "id" | "name" | "parentId"> & Record<"roleIds" | "shareId", string | null>;

/** Every change of access reads this several times, so it takes one statement. */
const structureAt = oncePerPage(async (orgId: string, now: Date): Promise<Structure> => {
  const teamsQuery = asJson(
    ["id", "name", "parentId", "roleIds", "shareId"],
    sql`SELECT t.id, t.name, t."parentId",
        (SELECT string_agg(x."roleId", ' ') FROM "TeamRole" x WHERE x."teamId" = t.id) AS "roleIds",
        (SELECT x.id FROM "Share" x
          WHERE x."teamId" = t.id AND (x."expiresAt" IS NULL OR x."expiresAt" > ${now}) LIMIT 1) AS "shareId"
      FROM "Team" t WHERE t."orgId" = ${orgId}`,
  );
  const [found] = await prisma().$queryRaw<[Record<"roles" | "teams", string>]>`
    SELECT ${rolesQuery(orgId)} AS roles, ${teamsQuery} AS teams`;
  const teams = fromJson<TeamRow>(found.teams).map(({ id, name, parentId, roleIds, shareId }) => ({
    id,
    name,
    parentId,
    roleIds: words(roleIds).sort(),
    hasShares: shareId !== null,
  }));
  return { roles: roleGraphFrom(found.roles, orgId), teams: new Map(teams.map((team) => [team.id, team])) };
});

/** A team and each one above it, nearest first. */
export function teamAndAbove({ teams }: Pick<Structure, "teams">, teamId: string | null): LinkedTeam[] {
  return upFrom(teams, teamId);
}

/** Any other column, even one that is added later, is taken to decide access. */
const COSMETIC = { name: null, search: null, version: null };

/** The roles and teams that are new, or that now give something else than they did. */
export function changedBetween(before: Structure, after: Structure): Held {
  const differing = (earlier: ReadonlyMap<string, object>, later: ReadonlyMap<string, object>): string[] =>
    [...later].flatMap(([id, item]) => (givesTheSame(earlier.get(id), item) ? [] : id));
  return { roleIds: differing(before.roles, after.roles), teamIds: differing(before.teams, after.teams) };
}

function givesTheSame(before: object | undefined, after: object): boolean {
  return isDeepStrictEqual(before, after) || isDeepStrictEqual({ ...before, ...COSMETIC }, { ...after, ...COSMETIC });
}
