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
  originsOf,
  withTemporaryRoles,
} from "./member-access";
import { accessFrom, kindOf, rowsOfHolders, rowsOfMembers } from "./member-query";
import { changedBetween, loadStructure, teamAndAbove } from "./structure";

const EXCEEDS = "This would change a member whose access exceeds your own.";

/**
 * Makes a change that affects people through their roles or teams, then compares each member's access before and after.
 * A refusal rolls the transaction back. No escalation path has to be listed in advance: editing a role, including it in
 * another, and moving or deleting a team all show up in the comparison.
 *
 * `userIds` are the members whose own roles or teams the change adds or removes; by default, everyone. The holders of
 * any role or team that it alters are found here.
 */
export async function checkEffectOnMembers<Result>(
  grantor: Grantor,
  change: () => Promise<Result>,
  userIds?: readonly string[],
): Promise<Result> {
  const before = grantor.structure;
  const earlier = new Map((await rowsOfMembers(grantor, userIds)).map((row) => [row.userId, row]));
  const result = await change();
  const after = await loadStructure(grantor);
  const affected = [
    ...(await rowsOfMembers(grantor, userIds)),
    ...(await rowsOfHolders(grantor, changedBetween(before, after))),
  ];

  const decided = new Set<string>();
  for (const row of affected) {
    const rowBefore = earlier.get(row.userId);
    const kind = `${rowBefore ? kindOf(rowBefore, grantor) : ""} ${kindOf(row, grantor)}`;
    if (decided.has(kind)) continue;
    decided.add(kind);
    const reason = whyChangeIsRefused(grantor, accessFrom(rowBefore ?? row, before), accessFrom(row, after));
    if (reason !== null) throw escalation(reason);
  }
  return result;
}

/** Why a grantor may not change one member's access from `before` to `after`, or null if they may. */
export function whyChangeIsRefused(grantor: Grantor, before: MemberAccess, after: MemberAccess): string | null {
  const reason = whyDifferenceIsRefused(grantor, before, after);
  if (reason !== null || before.temporary.length === 0) return reason;
  // A temporary role can carry a change to a member, or mask it. So the change must pass with and without those roles.
  return whyDifferenceIsRefused(grantor, withTemporaryRoles(before), withTemporaryRoles(after));
}

function whyDifferenceIsRefused(grantor: Grantor, before: MemberAccess, after: MemberAccess): string | null {
  if (addsSourceToOwnAccess(grantor, before, after)) {
    return "This adds to your own access, through a role, a team or a group of yours. Ask an owner.";
  }
  // A team's role counts like an assigned one, so gaining or losing it matters even if they also hold it another way.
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

type Difference = Pick<AccessSet, "permissions" | "roles">;

/** What is new in `after`, including access that a deny or an inactive role blocks for now. */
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

/** Whether the grantor could have made those shares is checked beforehand, in team-access.ts. */
function changesShares(before: MemberAccess, after: MemberAccess): boolean {
  const sharedTeams = (memberAccess: MemberAccess): string[] =>
    everyTeamOf(memberAccess).flatMap(({ id, hasShares }) => (hasShares ? id : []));
  return !before.permissions.includes("document:manage:any") && !sameItems(sharedTeams(before), sharedTeams(after));
}

function isEmpty({ permissions, roles }: Difference): boolean {
  return permissions.length + roles.length === 0;
}

/**
 * A second source of access that you already have changes nothing today, but would keep that access after the first
 * source is revoked. Owners are exempt, or nobody could add to a role that everyone holds.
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
