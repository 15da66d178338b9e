import type { Subject } from "@/lib/access";
import { expand } from "@/lib/access/permissions";
import { NAMED_ROLES } from "@/lib/access/roles";
import type { Claim } from "@/lib/access/subject";
import { withoutTemporaryRoles } from "@/lib/access/temporary";
import { rolesReached } from "@/lib/auth/role-graph";
import { without, words } from "@/lib/base/lists";
import { Problem } from "@/lib/base/problem";
import { type Role, db } from "@/lib/db";
import { type Holdings, type Standing, unmasked, withRolesOn, withTemporaryRoles } from "./holdings";
import { type Structure, loadStructure } from "./structure";

/** A caller, with the account grants that are too many to carry on every request. */
export interface Giver extends Subject {
  readonly accountIds: readonly string[];
  /** What each role and team would give. */
  readonly structure: Structure;
}

/** A temporary role never counts towards what its holder may give. */
export async function asGiver(caller: Subject): Promise<Giver> {
  const grants = await db().accountGrant.findMany({ where: { orgId: caller.orgId, userId: caller.id ?? "" } });
  const structure = await loadStructure(caller);
  return { ...withoutTemporaryRoles(caller), accountIds: grants.map(({ accountId }) => accountId), structure };
}

export function actsAsOwner({ superuser, roles }: Subject): boolean {
  return superuser || roles.has("owner");
}

/** Admins and owners count as having every other role, claim, category and account, but not every permission. */
export function holdsEveryGrant(subject: Subject): boolean {
  return actsAsOwner(subject) || subject.roles.has("admin");
}

// #region lacking
/** The part of some access that a giver does not have, in words. Every road to access asks this. */
export function lacking(giver: Giver, wanted: Partial<Holdings>): string[] {
  const { permissions = [], roles = [], claims = [], categoryIds = [], accountIds = [] } = wanted;

  const missing: string[] = without(permissions, giver.permissions);
  if (roles.includes("owner") && !actsAsOwner(giver)) missing.push("the owner role");

  if (holdsEveryGrant(giver)) return missing;
  return [
    ...missing,
    ...without(roles, [...giver.roles, "owner"]).map((key) => `the ${key} role`),
    ...without(claims.map(claimText), giver.claims.map(claimText)).map((text) => `the claim ${text}`),
    ...(without(categoryIds, giver.categoryIds).length > 0 ? ["one of the categories"] : []),
    ...(without(accountIds, giver.accountIds).length > 0 ? ["one of the accounts"] : []),
  ];
}

export function whyNotGive(giver: Giver, wanted: Partial<Holdings>): string | null {
  const missing = lacking(giver, wanted);
  return missing.length === 0 ? null : `You can give only what you have, and you lack ${listed(missing)}.`;
}

export function assertMayGive(giver: Giver, wanted: Partial<Holdings>): void {
  const objection = whyNotGive(giver, wanted);
  if (objection !== null) throw escalation(objection);
}
// #endregion

type GivenRole = Pick<Role, "id">;

/** A role is given whole, with all that it includes, even if it is switched off or a deny would mask part of it for now. */
export function asGift({ structure }: Giver, given: readonly GivenRole[]): Pick<Holdings, "roles" | "permissions"> {
  const roles = rolesReached(
    structure.roles,
    given.map(({ id }) => id),
  );
  return {
    roles: roles.map(({ key }) => key),
    permissions: [...expand(roles.flatMap((role) => words(role.permissions)))],
  };
}

export function mayGiveRoles(giver: Giver, roles: readonly GivenRole[]): boolean {
  return lacking(giver, asGift(giver, roles)).length === 0;
}

export function assertMayGiveRoles(giver: Giver, roles: readonly GivenRole[]): void {
  assertMayGive(giver, asGift(giver, roles));
}

/**
 * What a member can do by virtue of what they hold. A role that no policy and no route rule asks
 * for by name adds nothing to its permissions, so it is left out.
 */
export function accessOf(holdings: Holdings, subject: Subject): Holdings {
  const { permissions, claims, categoryIds, accountIds } = holdings;
  return { permissions, claims, categoryIds, accountIds, roles: namedAmong(holdings.roles, subject) };
}

export function namedAmong(keys: readonly string[], { routeRules }: Subject): string[] {
  const named = new Set<string>([...NAMED_ROLES, ...[...routeRules.values()].flat()]);
  return keys.filter((key) => named.has(key));
}

/**
 * The member's temporary roles count, and so does a role that is switched off: whoever switches it on again
 * does not look at what was done meanwhile.
 */
export function exceeds(standing: Standing, giver: Giver): boolean {
  return lacking(giver, accessOf(withRolesOn(withTemporaryRoles(standing)), giver)).length > 0;
}

/** Bringing a member back gives them all that they held, whatever masks it for now. */
export function wakingGives(standing: Standing, giver: Giver): Holdings {
  return accessOf(unmasked(withTemporaryRoles(standing)), giver);
}

export function escalation(message: string): Problem {
  return new Problem(403, message, { rule: "no escalation" });
}

/** A claim's type holds no "=", so this is one to one. */
export function claimText({ type, value }: Claim): string {
  return `${type}=${value}`;
}

function listed(things: readonly string[]): string {
  return things.length > 4 ? `${things.slice(0, 4).join(", ")} and ${things.length - 4} more` : things.join(", ");
}
