import type { Caller } from "@/lib/access";
import { without, words } from "@/lib/base/lists";
import type { LinkedRole } from "@/lib/callers/role-graph";
import { prisma } from "@/lib/db/prisma";
import { whyChangeIsRefused } from "./effects";
import { type Grantor, asGrantor, exceeds, mayGrantRoles } from "./grantor";
import {
  type AccessSources,
  type MemberAccess,
  everyRoleOf,
  everyTeamOf,
  loadMemberAccess,
  memberAccessOf,
  withTemporaryRoles,
} from "./member-access";
import type { LinkedTeam } from "./structure";

/**
 * Predicts `checkEffectOnMembers` without changing anything, so that pages don't offer a change that it would refuse.
 */
export interface ChangePredictor {
  readonly grantor: Grantor;
  mayChangeRole(id: string, changes: Partial<LinkedRole>): boolean;
  mayDeleteRole(id: string): boolean;
  mayDeleteMapping(id: string): boolean;
  mayChangeTeam(id: string, changes: Partial<LinkedTeam>): boolean;
  mayDeleteTeam(id: string): boolean;
  /** Whether one member may be put in a team, or taken out of it. */
  maySwitchMember(teamId: string, userId: string): boolean;
}

export async function loadChangePredictor(caller: Caller): Promise<ChangePredictor> {
  const grantor = await asGrantor(caller);
  const { structure } = grantor;
  const accessByMember = await loadMemberAccess(caller, undefined, structure);
  const inProtectedInvitations = await rolesInProtectedInvitations(grantor);
  // Only these members can cause a refusal. Members with the same access get the same answer, so check one of each
  // kind.
  const couldRefuse = [...accessByMember.values()].filter(
    (one) => one.userId === grantor.id || !one.enabled || exceeds(one, grantor),
  );
  const kinds = [
    ...new Map(couldRefuse.map((memberAccess) => [kindOf(memberAccess, grantor), memberAccess])).values(),
  ].map((one) => ({
    memberAccess: one,
    holds: new Set([...everyRoleOf(withTemporaryRoles(one)), ...everyTeamOf(one), ...one.mappings].map(({ id }) => id)),
  }));

  const allows = (before: MemberAccess, change: Partial<AccessSources>): boolean =>
    whyChangeIsRefused(grantor, before, memberAccessOf({ ...before, ...change })) === null;
  const isSafeForHolders = (id: string, change: (before: MemberAccess) => Partial<AccessSources>): boolean =>
    kinds.every(({ memberAccess, holds }) => !holds.has(id) || allows(memberAccess, change(memberAccess)));

  return {
    grantor,
    mayChangeRole: (id, changes) =>
      isSafeForHolders(id, () => ({ structure: { ...structure, roles: changed(structure.roles, id, changes) } })),
    mayDeleteRole: (id) =>
      !inProtectedInvitations.has(id) &&
      isSafeForHolders(id, ({ assigned, temporary }) => ({
        assigned: assigned.filter((role) => role.id !== id),
        temporary: temporary.filter((role) => role.id !== id),
      })),
    mayDeleteMapping: (id) =>
      isSafeForHolders(id, ({ mappings }) => ({ mappings: mappings.filter((one) => one.id !== id) })),
    mayChangeTeam: (id, changes) =>
      isSafeForHolders(id, () => ({ structure: { ...structure, teams: changed(structure.teams, id, changes) } })),
    mayDeleteTeam: (id) => isSafeForHolders(id, ({ teamIds }) => ({ teamIds: without(teamIds, [id]) })),
    maySwitchMember(teamId, userId) {
      const before = accessByMember.get(userId);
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

/**
 * The ids of the roles in invitations that the grantor couldn't withdraw. Deleting such a role would alter the
 * invitation.
 */
async function rolesInProtectedInvitations(grantor: Grantor): Promise<Set<string>> {
  const roles = [...grantor.structure.roles.values()];
  const invitations = await prisma().invitation.groupBy({
    by: ["roles"],
    where: { orgId: grantor.orgId, inviterId: { not: grantor.id ?? "" }, expiresAt: { gt: grantor.now } },
  });
  const offers = invitations.map((invitation) => roles.filter(({ key }) => words(invitation.roles).includes(key)));
  return new Set(offers.flatMap((offer) => (mayGrantRoles(grantor, offer) ? [] : offer.map(({ id }) => id))));
}

function kindOf(memberAccess: MemberAccess, grantor: Grantor): string {
  const { userId, byDirectory, assigned, mappings, temporary, teamIds, grants, denies } = memberAccess;
  const sources = [...[...assigned, ...mappings].map(({ id }) => id), ...teamIds].sort();
  return JSON.stringify([
    userId === grantor.id,
    exceeds(memberAccess, grantor),
    byDirectory,
    sources,
    temporary.map(({ id }) => id),
    grants,
    denies,
  ]);
}
