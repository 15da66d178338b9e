import { documentLevelPolicy, folderLevelPolicy, unexpired } from "@/lib/access/levels";
import { type Prisma, prisma } from "@/lib/db/prisma";
import { type Grantor, accessGrantedBy, whyCannotGrant } from "./grantor";
import type { LinkedTeam } from "./structure";

/** Load this before a change, because the change itself could make the grantor a manager. */
export interface TeamAccess {
  /** Whether the grantor could create, and so also revoke, every share that a team holds. */
  managesSharesOf(teamId: string): boolean;
  /** Why the grantor may not add someone to these teams, or move a team below them. Null if they may. */
  whyCannotGrant(teams: readonly LinkedTeam[]): string | null;
}

/** Adding someone to a team grants everything that the team holds: its roles, and whatever is shared with it. */
export async function loadTeamAccess(grantor: Grantor): Promise<TeamAccess> {
  const withUnmanagedShares = await teamsWithOthersShares(grantor);
  return {
    managesSharesOf: (teamId) => !withUnmanagedShares.has(teamId),
    whyCannotGrant(teams) {
      const roles = teams.flatMap(({ roleIds }) => roleIds.map((id) => ({ id })));
      const shared = teams.find(({ id }) => withUnmanagedShares.has(id));
      const overShares =
        shared && `Something that you don't manage is shared with ${shared.name}, and this would give it.`;
      return whyCannotGrant(grantor, accessGrantedBy(grantor, roles)) ?? overShares ?? null;
    },
  };
}

/** The ids of the teams that hold a share of something that the grantor doesn't manage. */
async function teamsWithOthersShares(grantor: Grantor): Promise<Set<string | null>> {
  if (folderLevelPolicy.for(grantor).canEvery("manage")) return new Set();
  const countByTeam = async (where: Prisma.ShareWhereInput): Promise<Map<string | null, number>> => {
    const groups = await prisma().share.groupBy({
      by: ["teamId"],
      where: { ...where, ...unexpired(grantor.now), team: { orgId: grantor.orgId } },
      _count: true,
    });
    return new Map(groups.map(({ teamId, _count }) => [teamId, _count]));
  };
  const managed = await countByTeam({
    OR: [
      { folder: { is: folderLevelPolicy.for(grantor).where("manage") } },
      { document: { is: documentLevelPolicy.for(grantor).where("manage") } },
    ],
  });
  const all = [...(await countByTeam({}))];
  return new Set(all.filter(([teamId, count]) => managed.get(teamId) !== count).map(([teamId]) => teamId));
}
