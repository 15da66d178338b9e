import { type Caller, withoutTemporaryRoles } from "@/lib/access";
import type { Claim } from "@/lib/access/caller";
import { expand } from "@/lib/access/permissions";
import { NAMED_ROLES } from "@/lib/access/roles";
import { firstFew, without, words } from "@/lib/base/lists";
import { oncePerPage } from "@/lib/base/once-per-page";
import { Problem } from "@/lib/base/problem";
import { rolesReached } from "@/lib/callers/role-graph";
import { type Role, prisma } from "@/lib/db/prisma";
import {
  type AccessSet,
  type MemberAccess,
  fullPotentialAccess,
  withRolesOn,
  withTemporaryRoles,
} from "./member-access";
import { type Structure, loadStructure } from "./structure";

/** A caller who is granting access. It includes their account grants, which are too many to load on every request. */
export interface Grantor extends Caller {
  /** Not loaded for someone who holds every grant. */
  readonly accountIds: readonly string[];
  /** What each role and team would give. */
  readonly structure: Structure;
}

export const asGrantor = oncePerPage(async (caller: Caller) => grantorIn(await loadStructure(caller), caller));

/** The same, if the structure is already loaded. A temporary role never counts towards what its holder may grant. */
export async function grantorIn(structure: Structure, caller: Caller): Promise<Grantor> {
  const permanent = withoutTemporaryRoles(caller);
  const where = { orgId: caller.orgId, userId: caller.id ?? "" };
  const grants = holdsEveryGrant(permanent) ? [] : await prisma().accountGrant.findMany({ where });
  return { ...permanent, accountIds: grants.map(({ accountId }) => accountId), structure };
}

export function actsAsOwner({ superuser, roles }: Caller): boolean {
  return superuser || roles.has("owner");
}

/** Admins and owners count as having every other role, claim, category and account, but not every permission. */
export function holdsEveryGrant(caller: Caller): boolean {
  return actsAsOwner(caller) || caller.roles.has("admin");
}

/** Describes the part of `wanted` that the grantor doesn't have. Every way of granting access checks this. */
export function missingAccess(grantor: Grantor, wanted: Partial<AccessSet>): string[] {
  const { permissions = [], roles = [], claims = [], categoryIds = [], accountIds = [] } = wanted;

  const missing: string[] = without(permissions, grantor.permissions);
  if (roles.includes("owner") && !actsAsOwner(grantor)) missing.push("the owner role");

  if (holdsEveryGrant(grantor)) return missing;
  return [
    ...missing,
    ...without(roles, [...grantor.roles, "owner"]).map((key) => `the ${key} role`),
    ...without(claims.map(claimText), grantor.claims.map(claimText)).map((text) => `the claim ${text}`),
    ...(without(categoryIds, grantor.categoryIds).length > 0 ? ["one of the categories"] : []),
    ...(without(accountIds, grantor.accountIds).length > 0 ? ["one of the accounts"] : []),
  ];
}

export function whyCannotGrant(grantor: Grantor, wanted: Partial<AccessSet>): string | null {
  const missing = missingAccess(grantor, wanted);
  return missing.length === 0 ? null : `You can give only what you have, and you lack ${firstFew(missing)}.`;
}

export function assertMayGrant(grantor: Grantor, wanted: Partial<AccessSet>): void {
  const reason = whyCannotGrant(grantor, wanted);
  if (reason !== null) throw escalation(reason);
}

type GivenRole = Pick<Role, "id">;

/** Granting a role grants everything that it includes, even if it is inactive or a deny masks part of it for now. */
export function accessGrantedBy(
  { structure }: Grantor,
  given: readonly GivenRole[],
): Pick<AccessSet, "roles" | "permissions"> {
  const roles = rolesReached(
    structure.roles,
    given.map(({ id }) => id),
  );
  return {
    roles: roles.map(({ key }) => key),
    permissions: [...expand(roles.flatMap((role) => words(role.permissions)))],
  };
}

export function mayGrantRoles(grantor: Grantor, roles: readonly GivenRole[]): boolean {
  return missingAccess(grantor, accessGrantedBy(grantor, roles)).length === 0;
}

export function assertMayGrantRoles(grantor: Grantor, roles: readonly GivenRole[]): void {
  assertMayGrant(grantor, accessGrantedBy(grantor, roles));
}

/**
 * The part of a member's access that affects what they can do. A role that no policy or route rule names adds nothing
 * beyond its permissions, so it is left out.
 */
export function accessOf(accessSet: AccessSet, caller: Caller): AccessSet {
  const { permissions, claims, categoryIds, accountIds } = accessSet;
  return { permissions, claims, categoryIds, accountIds, roles: namedAmong(accessSet.roles, caller) };
}

export function namedAmong(keys: readonly string[], { routeRules }: Caller): string[] {
  const lists: readonly (readonly string[])[] = [NAMED_ROLES, ...routeRules.values()];
  return keys.filter((key) => lists.some((named) => named.includes(key)));
}

/**
 * Whether a member has access that the grantor lacks. Temporary roles count. So do inactive roles, because nobody
 * reviews the changes made to a member in the meantime when a role is reactivated.
 */
export function exceeds(memberAccess: MemberAccess, grantor: Grantor): boolean {
  return missingAccess(grantor, accessOf(withRolesOn(withTemporaryRoles(memberAccess)), grantor)).length > 0;
}

/** Reactivating a member grants them everything that they held, including what a deny or an inactive role masks. */
export function accessOnReactivation(memberAccess: MemberAccess, grantor: Grantor): AccessSet {
  return accessOf(fullPotentialAccess(withTemporaryRoles(memberAccess)), grantor);
}

export function escalation(message: string): Problem {
  return new Problem(403, message, { rule: "no escalation" });
}

/** A claim's type can't contain "=", so different claims never give the same text. */
function claimText({ type, value }: Claim): string {
  return `${type}=${value}`;
}
