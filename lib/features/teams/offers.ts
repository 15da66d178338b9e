import type { Subject } from "@/lib/access";
import { MAX_LEVELS } from "@/lib/authz-prisma";
import { without } from "@/lib/base/lists";
import { foresightOf } from "../delegation/foresight";
import { mayGiveRoles } from "../delegation/giver";
import { type LinkedTeam, teamAndAbove } from "../delegation/structure";
import { teamGiftsOf } from "../delegation/team-gifts";

/** The changes to a team that would not be refused, each taken by itself. */
export interface TeamLeeway {
  /** The teams that it could be part of. */
  readonly parentIds: readonly string[];
  readonly mayGoToTheTop: boolean;
  /** The keys of the roles that could be given to it, or taken from it. */
  readonly roles: readonly string[];
  /** Why nobody can be added, or null. */
  readonly whyNotAdd: string | null;
  readonly mayDelete: boolean;
  readonly maySwitchMember: (userId: string) => boolean;
}

/** Without an id, for a team that is about to be made. */
export async function teamLeeway(caller: Subject, id = ""): Promise<TeamLeeway> {
  const foresight = await foresightOf(caller);
  const { giver } = foresight;
  const { structure } = giver;
  const gifts = await teamGiftsOf(giver);
  const chain = teamAndAbove(structure, id);
  const roleIds = chain[0]?.roleIds ?? [];

  const chains = [...structure.teams.keys()].map((teamId) => teamAndAbove(structure, teamId));
  const stepsUpToIt = (other: readonly LinkedTeam[]): number => other.findIndex((team) => team.id === id);
  const height = 1 + Math.max(0, ...chains.map(stepsUpToIt));
  const mayGoBelow = (above: readonly LinkedTeam[]): boolean =>
    stepsUpToIt(above) === -1 &&
    above.length + height <= MAX_LEVELS &&
    gifts.whyNotGive(without(above, chain)) === null &&
    foresight.mayChangeTeam(id, { parentId: above[0]?.id });

  const maySwitchRole = (role: { id: string }): boolean =>
    roleIds.includes(role.id)
      ? foresight.mayChangeTeam(id, { roleIds: without(roleIds, [role.id]) })
      : mayGiveRoles(giver, [role]) && foresight.mayChangeTeam(id, { roleIds: [...roleIds, role.id] });

  return {
    parentIds: chains.filter(mayGoBelow).flatMap(([parent]) => parent?.id ?? []),
    mayGoToTheTop: foresight.mayChangeTeam(id, { parentId: null }),
    roles: [...structure.roles.values()].filter(maySwitchRole).map(({ key }) => key),
    whyNotAdd: gifts.whyNotGive(chain),
    mayDelete: gifts.managesSharesOf(id) && foresight.mayDeleteTeam(id),
    maySwitchMember: (userId) => foresight.maySwitchMember(id, userId),
  };
}
