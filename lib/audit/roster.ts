import { unexpired } from "@/lib/access/levels";
import { inBatches, inOnlyOne } from "@/lib/base/lists";
import { holderIds } from "@/lib/db/holders";
import { prisma } from "@/lib/db/prisma";

export interface Named {
  readonly id: string;
  readonly name: string;
}

/** Who is who in one organization, at the time of an event. Each list of people is of their ids. */
export interface Roster {
  people(ids: readonly string[]): Promise<Named[]>;
  teams(ids: readonly string[]): Promise<Named[]>;
  roles(keys: readonly string[]): Promise<(Named & { readonly key: string })[]>;
  everyone(): Promise<string[]>;
  /** The members of these teams, and of those below them. */
  inTeams(ids: readonly string[]): Promise<string[]>;
  /** Whoever holds one of these roles in any way, even through another role. */
  holders(keys: readonly string[]): Promise<string[]>;
  /** The keys of the roles of these teams, and of those above them. */
  rolesOfTeams(ids: readonly string[]): Promise<string[]>;
  /** Whoever gets access from a folder at or above one of these two places, and not the other. */
  reachedByMove(from: string, to: string): Promise<string[]>;
}

/** The organization as it is stored, which within a write includes that write. */
export function presentRoster(orgId: string, now: Date): Roster {
  const select = { id: true, name: true } as const;
  const userId = { userId: true } as const;
  const idsOf = (rows: readonly { userId: string }[]): string[] => rows.map((row) => row.userId);
  const foldersAbove = async (descendantId: string): Promise<string[]> =>
    (await prisma().folderPath.findMany({ where: { descendantId } })).map(({ ancestorId }) => ancestorId);

  const roster: Roster = {
    people: (ids) => inBatches(ids, (some) => prisma().user.findMany({ where: { id: { in: some } }, select })),
    teams: (ids) => inBatches(ids, (some) => prisma().team.findMany({ where: { orgId, id: { in: some } }, select })),
    roles: (keys) =>
      inBatches(keys, (some) =>
        prisma().role.findMany({ where: { orgId, key: { in: some } }, select: { ...select, key: true } }),
      ),
    everyone: async () => idsOf(await prisma().membership.findMany({ where: { orgId }, select: userId })),
    inTeams: (ids) => inBatches(ids, (teamIds) => holderIds({ teamIds }, now)),
    holders: async (keys) => holderIds({ roleIds: (await roster.roles(keys)).map(({ id }) => id) }, now),

    async rolesOfTeams(ids) {
      const paths = await prisma().teamPath.findMany({ where: { descendantId: { in: [...ids] } } });
      const where = { teamId: { in: paths.map(({ ancestorId }) => ancestorId) } };
      return (await prisma().teamRole.findMany({ where, include: { role: true } })).map(({ role }) => role.key);
    },

    async reachedByMove(from, to) {
      const id = { in: inOnlyOne(await foldersAbove(from), await foldersAbove(to)) };
      const folders = await prisma().folder.findMany({
        where: { orgId, id },
        include: { shares: { where: unexpired(now) } },
      });
      const shares = folders.flatMap((folder) => folder.shares);
      if (shares.some(({ everyone }) => everyone)) return roster.everyone();
      return [
        ...folders.flatMap(({ ownerId }) => ownerId ?? []),
        ...shares.flatMap((share) => share.userId ?? []),
        ...(await roster.inTeams(shares.flatMap(({ teamId }) => teamId ?? []))),
      ];
    },
  };
  return roster;
}
