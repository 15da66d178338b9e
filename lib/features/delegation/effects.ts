import { expand } from "@/lib/access/permissions";
import { sameItems, unique, without, words } from "@/lib/base/lists";
import {
  type Grantor,
  accessOf,
  accessOnReactivation,
  actsAsOwner,
  escalation,
  exceeds,
  whyCannotGrant,
} from "./grantor";
import {
  type AccessSet,
  type MemberAccess,
  type RoleOrigin,
  everyRoleOf,
  everyTeamOf,
  fullPotentialAccess,
  loadMemberAccess,
  originsOf,
  withTemporaryRoles,
} from "./member-access";
import { teamAndAbove } from "./structure";

const EXCEEDS = "This would change a member whose access exceeds your own.";

// #region judged-by-effect
/**
 * Makes a change that reaches people through their roles or teams, then judges it by what it did to each of them.
 * A refusal rolls the transaction back. No road has to be foreseen: editing a role, including it in another,
 * and moving or deleting a team are all just differences between before and after.
 */
export async function checkEffectOnMembers<Result>(grantor: Grantor, change: () => Promise<Result>): Promise<Result> {
  const everyoneBefore = await loadMemberAccess(grantor);
  const result = await change();
  for (const [userId, after] of await loadMemberAccess(grantor)) {
    const reason = whyChangeIsRefused(grantor, everyoneBefore.get(userId) ?? after, after);
    if (reason !== null) throw escalation(reason);
  }
  return result;
}

/** Why a giver may not take one member from `before` to `after`, or null if they may. */
export function whyChangeIsRefused(grantor: Grantor, before: MemberAccess, after: MemberAccess): string | null {
  const reason = whyDifferenceIsRefused(grantor, before, after);
  if (reason !== null || before.temporary.length === 0) return reason;
  // A change can reach someone through a temporary role, or be hidden by one. So it has to pass both ways.
  return whyDifferenceIsRefused(grantor, withTemporaryRoles(before), withTemporaryRoles(after));
}

function whyDifferenceIsRefused(grantor: Grantor, before: MemberAccess, after: MemberAccess): string | null {
  if (addsSourceToOwnAccess(grantor, before, after)) {
    return "This adds to your own access, through a role, a team or a group of yours. Ask an owner.";
  }
  // A team's role is the member's own, like one that is assigned, so it counts even if they also have it another way.
  if (!sameItems(teamRolesOf(before), teamRolesOf(after)) && exceeds(before, grantor)) return EXCEEDS;

  const gained = gains(grantor, before, after);
  const lost = gains(grantor, after, before);
  if (isEmpty(gained) && isEmpty(lost) && before.enabled === after.enabled && !changesShares(before, after))
    return null;

  // The superuser's access does not come from their roles.
  if (after.userId === grantor.id && !grantor.superuser)
    return "This would change your own access, which nobody may do.";
  if (exceeds(before, grantor)) return EXCEEDS;
  return whyCannotGrant(grantor, after.enabled && !before.enabled ? accessOnReactivation(after, grantor) : gained);
}
// #endregion

type Difference = Pick<AccessSet, "permissions" | "roles">;

/** What is new in `after`, whether it works today or waits behind a deny or a role that is switched off. */
function gains(grantor: Grantor, before: MemberAccess, after: MemberAccess): Difference {
  const added = (from: AccessSet, to: AccessSet): Difference => ({
    permissions: without(to.permissions, from.permissions),
    roles: without(accessOf(to, grantor).roles, from.roles),
  });
  const [today, waiting] = [added(before, after), added(fullPotentialAccess(before), fullPotentialAccess(after))];
  return {
    permissions: unique([...today.permissions, ...waiting.permissions]),
    roles: unique([...today.roles, ...waiting.roles]),
  };
}

/** Whether the giver could have made those shares is asked beforehand, in team-gifts.ts. */
function changesShares(before: MemberAccess, after: MemberAccess): boolean {
  const sharedTeams = (memberAccess: MemberAccess): string[] =>
    everyTeamOf(memberAccess).flatMap(({ id, hasShares }) => (hasShares ? id : []));
  return !before.permissions.includes("document:manage:any") && !sameItems(sharedTeams(before), sharedTeams(after));
}

function isEmpty({ permissions, roles }: Difference): boolean {
  return permissions.length + roles.length === 0;
}

/**
 * A second source of what one already has changes nothing today, and keeps it when the first is taken back.
 * An owner may add one, or a role that everyone holds could never grow.
 */
function addsSourceToOwnAccess(grantor: Grantor, before: MemberAccess, after: MemberAccess): boolean {
  return (
    after.userId === grantor.id && !actsAsOwner(grantor) && without(sourcesOf(after), sourcesOf(before)).length > 0
  );
}

function sourcesOf(memberAccess: MemberAccess): string[] {
  const { structure, teamIds } = memberAccess;
  const roles = everyRoleOf(memberAccess).flatMap(({ id, active, permissions, includedIds }) =>
    [...expand(words(permissions)), ...includedIds, ...(active ? ["on"] : [])].map((part) => `${id} ${part}`),
  );
  const shares = teamIds.flatMap((joined) =>
    teamAndAbove(structure, joined).flatMap(({ id, hasShares }) => (hasShares ? `${joined} ${id} shares` : [])),
  );
  return [...originsOf(memberAccess).map(originText), ...roles, ...shares];
}

function teamRolesOf(memberAccess: MemberAccess): string[] {
  return originsOf(memberAccess).flatMap((origin) => (origin.kind === "team" ? originText(origin) : []));
}

function originText(origin: RoleOrigin): string {
  if (origin.kind === "team") return `${origin.joined.id} ${origin.team.id} ${origin.roleId}`;
  return origin.kind === "directory" ? origin.mappingId : origin.roleId;
}
