import type { Subject } from "@/lib/access";
import { withoutTemporaryRoles } from "@/lib/access/temporary";
import type { Role } from "@/lib/db";
import type { Catalog } from "@/lib/endpoints/endpoint";
import { allows, evaluatorOf } from "@/lib/endpoints/evaluator";
import { type Gate, type Params, passesGate } from "@/lib/endpoints/gate";
import { loadMemberAccess, withTemporaryRoles } from "../delegation/member-access";
import { accessRequests } from ".";

export type RoleName = Pick<Role, "key" | "name">;

/** The page that refused. */
export interface Refusal {
  readonly gate: Gate;
  readonly params: Params;
}

/** The roles that would let the caller open a page if granted temporarily, with the least privileged first. */
export async function rolesThatWouldHelp(caller: Subject, catalog: Catalog, refusal: Refusal): Promise<RoleName[]> {
  const wouldPass = await refusedCheck(caller, catalog, refusal);
  if (wouldPass === null || wouldPass(caller)) return [];
  return (await withEachRole(caller))
    .filter(({ subject }) => wouldPass(subject))
    .sort((left, right) => left.subject.permissions.size - right.subject.permissions.size)
    .map(({ role }) => role);
}

/** The roles that the caller doesn't hold permanently. */
export async function requestableRoles(caller: Subject): Promise<RoleName[]> {
  const { roles } = withoutTemporaryRoles(caller);
  return (await withEachRole(caller)).flatMap(({ role }) => (roles.has(role.key) ? [] : role));
}

/**
 * Repeats the refused check for another subject: the page's gate and its record's rule. Null if it can't be repeated.
 */
async function refusedCheck(
  caller: Subject,
  catalog: Catalog,
  { gate, params }: Refusal,
): Promise<((subject: Subject) => boolean) | null> {
  const passes = (subject: Subject): boolean => passesGate(subject, gate, params);
  const records = catalog.records.find(({ policy }) => policy === gate.about.policy);
  // A hidden record is treated like a missing one, so that the suggested roles reveal nothing about it.
  const row =
    records && params.id && (await records.find(caller, params.id)) && (await records.lookUp(caller, params.id));
  if (!records || !row) return passes(caller) ? null : passes;

  const evaluator = evaluatorOf(catalog, records.policy);
  return (subject) => passes(subject) && allows(evaluator, subject, gate.about.action, row);
}

/** For each active role, the caller as they would be with it. Empty if they may not request access. */
async function withEachRole(caller: Subject): Promise<{ role: RoleName; subject: Subject }[]> {
  if (caller.id === null || !passesGate(caller, accessRequests.create)) return [];
  const memberAccess = (await loadMemberAccess(caller, [caller.id])).get(caller.id);
  if (memberAccess === undefined) return [];
  const permanent = caller.permanent ?? { roles: caller.roles, permissions: caller.permissions };
  const switchedOn = [...memberAccess.structure.roles.values()].filter(({ active }) => active);
  return switchedOn.map((role) => {
    const { roles, permissions } = withTemporaryRoles({
      ...memberAccess,
      temporary: [...memberAccess.temporary, role],
    });
    const subject = { ...caller, roles: new Set(roles), permissions: new Set(permissions), permanent };
    return { role: { key: role.key, name: role.name }, subject };
  });
}
