import type { Caller } from "@/lib/access";
import { groupBy, without, words } from "@/lib/base/lists";
import { oncePerPage } from "@/lib/base/once-per-page";
import type { LinkedRole } from "@/lib/callers/role-graph";
import type { Held } from "@/lib/db/holders";
import { prisma } from "@/lib/db/prisma";
import { whyChangeIsRefused } from "./effects";
import { type Grantor, asGrantor, exceeds, mayGrantRoles } from "./grantor";
import {
  type AccessSources,
  type MemberAccess,
  everyRoleOf,
  everyTeamOf,
  memberAccessOf,
  withTemporaryRoles,
} from "./member-access";
import { accessFrom, kindOf } from "./member-query";
import { rowsOfProtected } from "./protected-members";
import type { LinkedTeam } from "./structure";

/**
 * Predicts `checkEffectOnMembers` without changing anything, so that pages don't offer a change that it would refuse.
 * It answers for the people whom a change reaches. Whether the grantor has what it gives is a separate check.
 */
export interface ChangePredictor {
  readonly grantor: Grantor;
  mayChangeRole(id: string, changes: Partial<LinkedRole>): boolean;
  mayDeleteRole(id: string): boolean;
  mayDeleteMapping(id: string): boolean;
  mayChangeTeam(id: string, changes: Partial<LinkedTeam>): boolean;
  mayDeleteTeam(id: string): boolean;
  /** Whether one member may be put in a team, or taken out of it. That can be anyone, so load it without `about`. */
  maySwitchMember(teamId: string, userId: string): boolean;
}

/** With `about`, it loads only the holders of those roles and teams, and so answers only for changes to those. */
export const loadChangePredictor = oncePerPage(predictorFor);

async function predictorFor(caller: Caller, about?: Held): Promise<ChangePredictor> {
  const grantor = await asGrantor(caller);
  const { structure } = grantor;
  const inProtectedInvitations = await rolesInProtectedInvitations(grantor);
  const kinds = [...groupBy(await rowsOfProtected(grantor, about), (row) => kindOf(row, grantor)).values()]
    .flatMap((rows) => rows.slice(0, 1).map((row) => ({ rows, one: accessFrom(row, structure) })))
    .filter(({ one }) => one.userId === grantor.id || !one.enabled || exceeds(one, grantor))
    .map(({ rows, one }) => ({
      memberAccess: one,
      userIds: new Set(rows.map(({ userId }) => userId)),
      holds: new Set(
        [...everyRoleOf(withTemporaryRoles(one)), ...everyTeamOf(one), ...one.mappings].map(({ id }) => id),
      ),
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
      const before = kinds.find(({ userIds }) => userIds.has(userId))?.memberAccess;
      if (before === undefined) return true;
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
