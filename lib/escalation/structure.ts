import type { Caller } from "@/lib/access";
import { unexpired } from "@/lib/access/levels";
import { upFrom } from "@/lib/base/lists";
import { type RoleGraph, loadRoleGraph } from "@/lib/callers/role-graph";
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

export async function loadStructure({ orgId, now }: Caller): Promise<Structure> {
  const teams = await prisma().team.findMany({ where: { orgId }, include: { roles: true }, orderBy: { id: "asc" } });
  const shared = await prisma().team.findMany({
    where: { orgId, shares: { some: unexpired(now) } },
    select: { id: true },
  });
  const sharedIds = new Set(shared.map(({ id }) => id));
  const linked = teams.map(({ id, name, parentId, roles }) => ({
    id,
    name,
    parentId,
    roleIds: roles.map(({ roleId }) => roleId).sort(),
    hasShares: sharedIds.has(id),
  }));
  return { roles: await loadRoleGraph(orgId), teams: new Map(linked.map((team) => [team.id, team])) };
}

/** A team and each one above it, nearest first. */
export function teamAndAbove({ teams }: Pick<Structure, "teams">, teamId: string | null): LinkedTeam[] {
  return upFrom(teams, teamId);
}
