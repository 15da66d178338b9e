import type { Caller } from "@/lib/access";
import { LIMITS } from "@/lib/base/limits";
import { unique, without } from "@/lib/base/lists";
import type { Team } from "@/lib/db/prisma";
import { type LinkedTeam, loadStructure, teamAndAbove } from "@/lib/escalation";
import { resource } from "@/lib/resources";
import { recordLostShares } from "@/lib/writes/cascades";
import { teamPolicy } from "./policy";
import { type TeamItem, teamItem } from "./schema";

/** Members see which roles a team holds, by key, though only administrators see what a role allows. */
async function compute(teams: readonly Team[], caller: Caller): Promise<Record<"keys" | "keysAbove", string[]>[]> {
  const structure = await loadStructure(caller);
  const keysOf = (holders: readonly LinkedTeam[]): string[] =>
    unique(holders.flatMap(({ roleIds }) => roleIds.flatMap((id) => structure.roles.get(id)?.key ?? []))).sort();
  return teams.map(({ id }) => {
    const chain = teamAndAbove(structure, id);
    return { keys: keysOf(chain.slice(0, 1)), keysAbove: keysOf(chain.slice(1)) };
  });
}

const MEMBERS = { members: { select: { userId: true } } } as const;

export function idsOf(members: readonly { userId: string }[]): string[] {
  return members.map(({ userId }) => userId).sort();
}

export const team = resource(teamPolicy, {
  path: "teams",
  item: teamItem,
  include: MEMBERS,
  compute,
  show: ({ members, keys, keysAbove }) => ({ memberIds: idsOf(members), roles: keys, inheritedRoles: keysAbove }),
  label: ({ name }) => name,
  search: ["name"],
  related: { ...MEMBERS, roles: { select: { role: { select: { key: true } } } } },
  decidesAccess: {
    actions: "gives",
    fields: ({ name, parentId, members, roles }) => ({
      name,
      parentId,
      memberIds: idsOf(members),
      roles: roles.map(({ role }) => role.key).sort(),
    }),
    label: ({ name }) => name,
    held: ({ id }) => ({ teamIds: [id] }),
  },
  beforeDelete: (caller, { id }) => recordLostShares(caller, { teamId: id }),
});

export const teamRecords = team.records;

/** The teams above one team and below it, at any depth. */
export async function teamsAround(caller: Caller, id: string): Promise<TeamItem[]> {
  const structure = await loadStructure(caller);
  const below = [...structure.teams.keys()].filter((other) =>
    teamAndAbove(structure, other).some((above) => above.id === id),
  );
  const ids = without([...teamAndAbove(structure, id).map((above) => above.id), ...below], [id]);
  return (await teamRecords.list(caller, { limit: LIMITS.teamsPerOrganization }, { id: { in: ids } })).items;
}
