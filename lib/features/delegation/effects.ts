import { expand } from "@/lib/access/permissions";
import { sameItems, unique, without, words } from "@/lib/base/lists";
import { type Giver, accessOf, actsAsOwner, escalation, exceeds, wakingGives, whyNotGive } from "./giver";
import {
  type Holdings,
  type RoleOrigin,
  type Standing,
  everyRoleOf,
  everyTeamOf,
  loadStandings,
  originsOf,
  unmasked,
  withTemporaryRoles,
} from "./holdings";
import { teamAndAbove } from "./structure";

const EXCEEDS = "This would change a member whose access exceeds your own.";

// #region judged-by-effect
/**
 * Makes a change that reaches people through their roles or teams, then judges it by what it did to each of them.
 * A refusal rolls the transaction back. No road has to be foreseen: editing a role, including it in another,
 * and moving or deleting a team are all just differences between before and after.
 */
export async function judgedByEffect<Result>(giver: Giver, change: () => Promise<Result>): Promise<Result> {
  const everyoneBefore = await loadStandings(giver);
  const result = await change();
  for (const [userId, after] of await loadStandings(giver)) {
    const objection = objectionTo(giver, everyoneBefore.get(userId) ?? after, after);
    if (objection !== null) throw escalation(objection);
  }
  return result;
}

/** Why a giver may not take one member from `before` to `after`, or null if they may. */
export function objectionTo(giver: Giver, before: Standing, after: Standing): string | null {
  const objection = objectionToDifference(giver, before, after);
  if (objection !== null || before.temporary.length === 0) return objection;
  // A change can reach someone through a temporary role, or be hidden by one. So it has to pass both ways.
  return objectionToDifference(giver, withTemporaryRoles(before), withTemporaryRoles(after));
}

function objectionToDifference(giver: Giver, before: Standing, after: Standing): string | null {
  if (entrenches(giver, before, after)) {
    return "This adds to your own access, through a role, a team or a group of yours. Ask an owner.";
  }
  // A team's role is the member's own, like one that is assigned, so it counts even if they also have it another way.
  if (!sameItems(teamRolesOf(before), teamRolesOf(after)) && exceeds(before, giver)) return EXCEEDS;

  const gained = gains(giver, before, after);
  const lost = gains(giver, after, before);
  if (isEmpty(gained) && isEmpty(lost) && before.awake === after.awake && !changesShares(before, after)) return null;

  // The superuser's access does not come from their roles.
  if (after.userId === giver.id && !giver.superuser) return "This would change your own access, which nobody may do.";
  if (exceeds(before, giver)) return EXCEEDS;
  return whyNotGive(giver, after.awake && !before.awake ? wakingGives(after, giver) : gained);
}
// #endregion

type Difference = Pick<Holdings, "permissions" | "roles">;

/** What is new in `after`, whether it works today or waits behind a deny or a role that is switched off. */
function gains(giver: Giver, before: Standing, after: Standing): Difference {
  const added = (from: Holdings, to: Holdings): Difference => ({
    permissions: without(to.permissions, from.permissions),
    roles: without(accessOf(to, giver).roles, from.roles),
  });
  const [today, waiting] = [added(before, after), added(unmasked(before), unmasked(after))];
  return {
    permissions: unique([...today.permissions, ...waiting.permissions]),
    roles: unique([...today.roles, ...waiting.roles]),
  };
}

/** Whether the giver could have made those shares is asked beforehand, in team-gifts.ts. */
function changesShares(before: Standing, after: Standing): boolean {
  const sharedTeams = (standing: Standing): string[] =>
    everyTeamOf(standing).flatMap(({ id, hasShares }) => (hasShares ? id : []));
  return !before.permissions.includes("document:manage:any") && !sameItems(sharedTeams(before), sharedTeams(after));
}

function isEmpty({ permissions, roles }: Difference): boolean {
  return permissions.length + roles.length === 0;
}

/**
 * A second source of what one already has changes nothing today, and keeps it when the first is taken back.
 * An owner may add one, or a role that everyone holds could never grow.
 */
function entrenches(giver: Giver, before: Standing, after: Standing): boolean {
  return after.userId === giver.id && !actsAsOwner(giver) && without(sourcesOf(after), sourcesOf(before)).length > 0;
}

function sourcesOf(standing: Standing): string[] {
  const { structure, teamIds } = standing;
  const roles = everyRoleOf(standing).flatMap(({ id, active, permissions, includedIds }) =>
    [...expand(words(permissions)), ...includedIds, ...(active ? ["on"] : [])].map((part) => `${id} ${part}`),
  );
  const shares = teamIds.flatMap((joined) =>
    teamAndAbove(structure, joined).flatMap(({ id, hasShares }) => (hasShares ? `${joined} ${id} shares` : [])),
  );
  return [...originsOf(standing).map(originText), ...roles, ...shares];
}

function teamRolesOf(standing: Standing): string[] {
  return originsOf(standing).flatMap((origin) => (origin.kind === "team" ? originText(origin) : []));
}

function originText(origin: RoleOrigin): string {
  if (origin.kind === "team") return `${origin.joined.id} ${origin.team.id} ${origin.roleId}`;
  return origin.kind === "directory" ? origin.mappingId : origin.roleId;
}
