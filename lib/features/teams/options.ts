import type { Caller } from "@/lib/access";
import { MAX_LEVELS } from "@/lib/authz-prisma";
import { without } from "@/lib/base/lists";
import { type LinkedTeam, loadChangePredictor, loadTeamAccess, mayGrantRoles, teamAndAbove } from "@/lib/escalation";

/** The changes to a team that would not be refused, each taken by itself. */
export interface AllowedTeamChanges {
  /** The teams that it could be part of. */
  readonly parentIds: readonly string[];
  readonly mayGoToTheTop: boolean;
  /** The keys of the roles that could be given to it, or taken from it. */
  readonly roles: readonly string[];
  /** Why nobody can be added, or null. */
  readonly whyNotAdd: string | null;
  readonly maySwitchMember: (userId: string) => boolean;
}

/** Without an id, for a team that is about to be made. */
export async function allowedTeamChanges(caller: Caller, id = ""): Promise<AllowedTeamChanges> {
  const predictor = await loadChangePredictor(caller);
  const { grantor } = predictor;
  const { structure } = grantor;
  const teamAccess = await loadTeamAccess(grantor);
  const chain = teamAndAbove(structure, id);
  const roleIds = chain[0]?.roleIds ?? [];

  const chains = [...structure.teams.keys()].map((teamId) => teamAndAbove(structure, teamId));
  const stepsUpToIt = (other: readonly LinkedTeam[]): number => other.findIndex((team) => team.id === id);
  const height = 1 + Math.max(0, ...chains.map(stepsUpToIt));
  const mayGoBelow = (above: readonly LinkedTeam[]): boolean =>
    stepsUpToIt(above) === -1 &&
    above.length + height <= MAX_LEVELS &&
    teamAccess.whyCannotGrant(without(above, chain)) === null &&
    predictor.mayChangeTeam(id, { parentId: above[0]?.id });

  const maySwitchRole = (role: { id: string }): boolean =>
    roleIds.includes(role.id)
      ? predictor.mayChangeTeam(id, { roleIds: without(roleIds, [role.id]) })
      : mayGrantRoles(grantor, [role]) && predictor.mayChangeTeam(id, { roleIds: [...roleIds, role.id] });

  return {
    parentIds: chains.filter(mayGoBelow).flatMap(([parent]) => parent?.id ?? []),
    mayGoToTheTop: predictor.mayChangeTeam(id, { parentId: null }),
    roles: [...structure.roles.values()].filter(maySwitchRole).map(({ key }) => key),
    whyNotAdd: teamAccess.whyCannotGrant(chain),
    maySwitchMember: (userId) => predictor.maySwitchMember(id, userId),
  };
}

/** Whether deleting a team would pass the checks against privilege escalation. */
export async function mayDeleteTeam(caller: Caller, id: string): Promise<boolean> {
  const predictor = await loadChangePredictor(caller, { teamIds: [id] });
  return (await loadTeamAccess(predictor.grantor)).managesSharesOf(id) && predictor.mayDeleteTeam(id);
}
