import { type Caller, withoutTemporaryRoles } from "@/lib/access";
import type { Role } from "@/lib/db/prisma";
import { loadMemberAccess, withTemporaryRoles } from "@/lib/escalation";
import { type Catalog, type Endpoint, type Params, mayUse } from "@/lib/resources";
import { allows, evaluatorOf } from "@/lib/resources/evaluator";
import { accessRequests } from ".";

export type RoleName = Pick<Role, "key" | "name">;

/** The page that refused. */
export interface Refusal {
  readonly endpoint: Endpoint;
  readonly params: Params;
}

/** The roles that would let the caller open a page if granted temporarily, with the least privileged first. */
export async function rolesThatWouldHelp(caller: Caller, catalog: Catalog, refusal: Refusal): Promise<RoleName[]> {
  const wouldPass = await refusedCheck(caller, catalog, refusal);
  if (wouldPass === null || wouldPass(caller)) return [];
  return (await withEachRole(caller))
    .filter(({ withRole }) => wouldPass(withRole))
    .sort((left, right) => left.withRole.permissions.size - right.withRole.permissions.size)
    .map(({ role }) => role);
}

/** The roles that the caller doesn't hold permanently. */
export async function requestableRoles(caller: Caller): Promise<RoleName[]> {
  const { roles } = withoutTemporaryRoles(caller);
  return (await withEachRole(caller)).flatMap(({ role }) => (roles.has(role.key) ? [] : role));
}

/**
 * Repeats the refused check for another caller: the page's entry rule and its record's rule. Null if it can't be repeated.
 */
async function refusedCheck(
  caller: Caller,
  catalog: Catalog,
  { endpoint, params }: Refusal,
): Promise<((withRole: Caller) => boolean) | null> {
  const passes = (withRole: Caller): boolean => mayUse(withRole, endpoint, params);
  const records = catalog.records.find(({ policy }) => policy === endpoint.recordRule.policy);
  // A hidden record is treated like a missing one, so that the suggested roles reveal nothing about it.
  const row =
    records && params.id && (await records.find(caller, params.id)) && (await records.lookUp(caller, params.id));
  if (!records || !row) return passes(caller) ? null : passes;

  const evaluator = evaluatorOf(catalog, records.policy);
  return (withRole) => passes(withRole) && allows(evaluator, withRole, endpoint.recordRule.action, row);
}

/** For each active role, the caller as they would be with it. Empty if they may not request access. */
async function withEachRole(caller: Caller): Promise<{ role: RoleName; withRole: Caller }[]> {
  if (caller.id === null || !mayUse(caller, accessRequests.create)) return [];
  const memberAccess = (await loadMemberAccess(caller, [caller.id])).get(caller.id);
  if (memberAccess === undefined) return [];
  const permanent = caller.permanent ?? { roles: caller.roles, permissions: caller.permissions };
  const switchedOn = [...memberAccess.structure.roles.values()].filter(({ active }) => active);
  return switchedOn.map((role) => {
    const { roles, permissions } = withTemporaryRoles({
      ...memberAccess,
      temporary: [...memberAccess.temporary, role],
    });
    const withRole = { ...caller, roles: new Set(roles), permissions: new Set(permissions), permanent };
    return { role: { key: role.key, name: role.name }, withRole };
  });
}
