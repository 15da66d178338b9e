import type { Subject } from "@/lib/access";
import { words } from "@/lib/base/lists";
import { type Role, db } from "@/lib/db";
import { objectionTo } from "./effects";
import { type Giver, asGiver, exceeds, mayGiveRoles } from "./giver";
import { type Sources, type Standing, loadStandings, standingOf } from "./holdings";

/** Foretells `judgedByEffect` without changing anything, so that no control is offered that it would refuse. */
export interface Foresight {
  mayReplaceRole(changed: Role): boolean;
  mayDeleteRole(id: string): boolean;
  mayDeleteMapping(id: string): boolean;
}

export async function foresightOf(caller: Subject): Promise<Foresight> {
  const giver = await asGiver(caller);
  const standings = [...(await loadStandings(caller.orgId)).values()];
  const beyondReach = await rolesInGreaterInvitations(giver);
  // Only these can be a reason to refuse, and of those who hold the same things one will do.
  const delicate = standings.filter((one) => one.userId === giver.id || !one.awake || exceeds(one, giver));
  const kinds = [...new Map(delicate.map((standing) => [kindOf(standing, giver), standing])).values()];
  const holdersOf = (id: string): Standing[] =>
    kinds.filter(({ assigned, mapped, mappings }) =>
      [...assigned, ...mapped, ...mappings].some((one) => one.id === id),
    );

  const spares = (id: string, change: (before: Standing) => Partial<Sources>): boolean =>
    holdersOf(id).every((before) => objectionTo(giver, before, standingOf({ ...before, ...change(before) })) === null);

  return {
    mayReplaceRole(changed) {
      const swap = (role: Role): Role => (role.id === changed.id ? changed : role);
      return spares(changed.id, ({ assigned, mappings }) => ({
        assigned: assigned.map(swap),
        mappings: mappings.map(({ id, role }) => ({ id, role: swap(role) })),
      }));
    },
    mayDeleteRole: (id) =>
      !beyondReach.has(id) && spares(id, ({ assigned }) => ({ assigned: assigned.filter((role) => role.id !== id) })),
    mayDeleteMapping: (id) => spares(id, ({ mappings }) => ({ mappings: mappings.filter((one) => one.id !== id) })),
  };
}

/** The ids of the roles in invitations that the giver could not withdraw. Deleting one would change such an invitation. */
async function rolesInGreaterInvitations(giver: Giver): Promise<Set<string>> {
  const { orgId } = giver;
  const roles = await db().role.findMany({ where: { orgId } });
  const invitations = await db().invitation.groupBy({
    by: ["roles"],
    where: { orgId, inviterId: { not: giver.id ?? "" }, expiresAt: { gt: new Date() } },
  });
  const offers = invitations.map((invitation) => roles.filter(({ key }) => words(invitation.roles).includes(key)));
  return new Set(offers.flatMap((offer) => (mayGiveRoles(giver, offer) ? [] : offer.map(({ id }) => id))));
}

function kindOf(standing: Standing, giver: Giver): string {
  const { userId, byDirectory, assigned, mappings, grants, denies } = standing;
  const sources = [...assigned, ...mappings].map(({ id }) => id).sort();
  return JSON.stringify([userId === giver.id, exceeds(standing, giver), byDirectory, sources, grants, denies]);
}
