import { type Prisma, db } from "@/lib/db";
import { unexpired } from "../shares/narrowing";
import { documentLevelPolicy, folderLevelPolicy } from "../shares/policy";
import { type Giver, asGift, whyNotGive } from "./giver";
import type { LinkedTeam } from "./structure";

/** Asked before a change, which could itself make the giver a manager. */
export interface TeamGifts {
  /** Whether the giver could make, and so also end, every share that a team holds. */
  managesSharesOf(teamId: string): boolean;
  /** Why the giver may not put someone in these teams, or move a team below them. Null if they may. */
  whyNotGive(teams: readonly LinkedTeam[]): string | null;
}

// #region team-gifts
/** A place in a team gives all that the team holds: its roles, and whatever is shared with it. */
export async function teamGiftsOf(giver: Giver): Promise<TeamGifts> {
  const beyondReach = await teamsWithOthersShares(giver);
  return {
    managesSharesOf: (teamId) => !beyondReach.has(teamId),
    whyNotGive(teams) {
      const roles = teams.flatMap(({ roleIds }) => roleIds.map((id) => ({ id })));
      const shared = teams.find(({ id }) => beyondReach.has(id));
      const overShares =
        shared && `Something that you don't manage is shared with ${shared.name}, and this would give it.`;
      return whyNotGive(giver, asGift(giver, roles)) ?? overShares ?? null;
    },
  };
}
// #endregion

/** The ids of the teams that hold a share of something that the giver does not manage. */
async function teamsWithOthersShares(giver: Giver): Promise<Set<string | null>> {
  if (folderLevelPolicy.for(giver).canEvery("manage")) return new Set();
  const countByTeam = async (where: Prisma.ShareWhereInput): Promise<Map<string | null, number>> => {
    const groups = await db().share.groupBy({
      by: ["teamId"],
      where: { ...where, ...unexpired(giver.now), team: { orgId: giver.orgId } },
      _count: true,
    });
    return new Map(groups.map(({ teamId, _count }) => [teamId, _count]));
  };
  const managed = await countByTeam({
    OR: [
      { folder: { is: folderLevelPolicy.for(giver).where("manage") } },
      { document: { is: documentLevelPolicy.for(giver).where("manage") } },
    ],
  });
  const all = [...(await countByTeam({}))];
  return new Set(all.filter(([teamId, count]) => managed.get(teamId) !== count).map(([teamId]) => teamId));
}
