import type { Subject } from "@/lib/access";
import type { LinkedRole } from "@/lib/auth/role-graph";
import { without, words } from "@/lib/base/lists";
import { db } from "@/lib/db";
import { objectionTo } from "./effects";
import { type Giver, asGiver, exceeds, mayGiveRoles } from "./giver";
import {
  type Sources,
  type Standing,
  everyRoleOf,
  everyTeamOf,
  loadStandings,
  standingOf,
  withTemporaryRoles,
} from "./holdings";
import type { LinkedTeam } from "./structure";

/** Foretells `judgedByEffect` without changing anything, so that no control is offered that it would refuse. */
export interface Foresight {
  readonly giver: Giver;
  mayChangeRole(id: string, changes: Partial<LinkedRole>): boolean;
  mayDeleteRole(id: string): boolean;
  mayDeleteMapping(id: string): boolean;
  mayChangeTeam(id: string, changes: Partial<LinkedTeam>): boolean;
  mayDeleteTeam(id: string): boolean;
  /** Whether one member may be put in a team, or taken out of it. */
  maySwitchMember(teamId: string, userId: string): boolean;
}

export async function foresightOf(caller: Subject): Promise<Foresight> {
  const giver = await asGiver(caller);
  const { structure } = giver;
  const standings = await loadStandings(caller, undefined, structure);
  const beyondReach = await rolesInGreaterInvitations(giver);
  // Only these can be a reason to refuse, and of those who hold the same things one will do.
  const delicate = [...standings.values()].filter(
    (one) => one.userId === giver.id || !one.awake || exceeds(one, giver),
  );
  const kinds = [...new Map(delicate.map((standing) => [kindOf(standing, giver), standing])).values()].map((one) => ({
    standing: one,
    holds: new Set([...everyRoleOf(withTemporaryRoles(one)), ...everyTeamOf(one), ...one.mappings].map(({ id }) => id)),
  }));

  const allows = (before: Standing, change: Partial<Sources>): boolean =>
    objectionTo(giver, before, standingOf({ ...before, ...change })) === null;
  const spares = (id: string, change: (before: Standing) => Partial<Sources>): boolean =>
    kinds.every(({ standing, holds }) => !holds.has(id) || allows(standing, change(standing)));

  return {
    giver,
    mayChangeRole: (id, changes) =>
      spares(id, () => ({ structure: { ...structure, roles: changed(structure.roles, id, changes) } })),
    mayDeleteRole: (id) =>
      !beyondReach.has(id) &&
      spares(id, ({ assigned, temporary }) => ({
        assigned: assigned.filter((role) => role.id !== id),
        temporary: temporary.filter((role) => role.id !== id),
      })),
    mayDeleteMapping: (id) => spares(id, ({ mappings }) => ({ mappings: mappings.filter((one) => one.id !== id) })),
    mayChangeTeam: (id, changes) =>
      spares(id, () => ({ structure: { ...structure, teams: changed(structure.teams, id, changes) } })),
    mayDeleteTeam: (id) => spares(id, ({ teamIds }) => ({ teamIds: without(teamIds, [id]) })),
    maySwitchMember(teamId, userId) {
      const before = standings.get(userId);
      if (before === undefined) return false;
      const { teamIds } = before;
      return allows(before, { teamIds: teamIds.includes(teamId) ? without(teamIds, [teamId]) : [...teamIds, teamId] });
    },
  };
}

function changed<Item>(
  items: ReadonlyMap<string, Item>,
  id: string,
  changes: Partial<Item>,
): ReadonlyMap<string, Item> {
  const item = items.get(id);
  return item === undefined ? items : new Map(items).set(id, { ...item, ...changes });
}

/** The ids of the roles in invitations that the giver could not withdraw. Deleting one would change such an invitation. */
async function rolesInGreaterInvitations(giver: Giver): Promise<Set<string>> {
  const roles = [...giver.structure.roles.values()];
  const invitations = await db().invitation.groupBy({
    by: ["roles"],
    where: { orgId: giver.orgId, inviterId: { not: giver.id ?? "" }, expiresAt: { gt: giver.now } },
  });
  const offers = invitations.map((invitation) => roles.filter(({ key }) => words(invitation.roles).includes(key)));
  return new Set(offers.flatMap((offer) => (mayGiveRoles(giver, offer) ? [] : offer.map(({ id }) => id))));
}

function kindOf(standing: Standing, giver: Giver): string {
  const { userId, byDirectory, assigned, mappings, temporary, teamIds, grants, denies } = standing;
  const sources = [...[...assigned, ...mappings].map(({ id }) => id), ...teamIds].sort();
  return JSON.stringify([
    userId === giver.id,
    exceeds(standing, giver),
    byDirectory,
    sources,
    temporary.map(({ id }) => id),
    grants,
    denies,
  ]);
}
