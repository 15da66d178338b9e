import type { Subject } from "@/lib/access";
import { expand } from "@/lib/access/permissions";
import { NAMED_ROLES } from "@/lib/access/roles";
import type { Claim } from "@/lib/access/subject";
import { without, words } from "@/lib/base/lists";
import { Problem } from "@/lib/base/problem";
import { type Role, db } from "@/lib/db";
import type { Holdings, Standing } from "./holdings";

/** A caller, with the account grants that are too many to carry on every request. */
export interface Giver extends Subject {
  readonly accountIds: readonly string[];
}

export async function asGiver(caller: Subject): Promise<Giver> {
  const grants = await db().accountGrant.findMany({ where: { orgId: caller.orgId, userId: caller.id ?? "" } });
  return { ...caller, accountIds: grants.map(({ accountId }) => accountId) };
}

export function actsAsOwner({ superuser, roles }: Subject): boolean {
  return superuser || roles.has("owner");
}

// #region lacking
/** The part of some access that a giver does not have, in words. Every road to access asks this. */
export function lacking(giver: Giver, wanted: Partial<Holdings>): string[] {
  const { permissions = [], roles = [], claims = [], categoryIds = [], accountIds = [] } = wanted;
  const owner = actsAsOwner(giver);
  const missing: string[] = without(permissions, giver.permissions);
  if (roles.includes("owner") && !owner) missing.push("the owner role");

  // Admins and owners count as having every other role, claim, category and account, but not every permission.
  if (owner || giver.roles.has("admin")) return missing;
  return [
    ...missing,
    ...without(roles, [...giver.roles, "owner"]).map((key) => `the ${key} role`),
    ...without(claims.map(claimText), giver.claims.map(claimText)).map((text) => `the claim ${text}`),
    ...(without(categoryIds, giver.categoryIds).length > 0 ? ["one of the categories"] : []),
    ...(without(accountIds, giver.accountIds).length > 0 ? ["one of the accounts"] : []),
  ];
}

export function assertMayGive(giver: Giver, wanted: Partial<Holdings>): void {
  const missing = lacking(giver, wanted);
  if (missing.length > 0) throw escalation(`You can give only what you have, and you lack ${listed(missing)}.`);
}
// #endregion

/** A role is given whole, even if it is switched off or a deny would mask part of it for now. */
export function assertMayGiveRoles(giver: Giver, roles: readonly Pick<Role, "key" | "permissions">[]): void {
  assertMayGive(giver, {
    roles: roles.map(({ key }) => key),
    permissions: [...expand(roles.flatMap((role) => words(role.permissions)))],
  });
}

/**
 * What a member can do by virtue of what they hold. A role that no policy and no route rule asks
 * for by name adds nothing to its permissions, so it is left out.
 */
export function accessOf(standing: Standing, { routeRules }: Subject): Holdings {
  const named = new Set<string>([...NAMED_ROLES, ...[...routeRules.values()].flat()]);
  const { permissions, claims, categoryIds, accountIds } = standing;
  return { permissions, claims, categoryIds, accountIds, roles: standing.roles.filter((key) => named.has(key)) };
}

export function exceeds(standing: Standing, giver: Giver): boolean {
  return (standing.superuser && !giver.superuser) || lacking(giver, accessOf(standing, giver)).length > 0;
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
