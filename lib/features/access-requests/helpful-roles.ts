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

// #region helpful-roles
/** The roles that would open a page to the caller, were they lent one, with the least privilege first. */
export async function rolesThatWouldHelp(caller: Subject, catalog: Catalog, refusal: Refusal): Promise<RoleName[]> {
  const wouldPass = await sameQuestion(caller, catalog, refusal);
  if (wouldPass === null || wouldPass(caller)) return [];
  return (await withEachRole(caller))
    .filter(({ subject }) => wouldPass(subject))
    .sort((left, right) => left.subject.permissions.size - right.subject.permissions.size)
    .map(({ role }) => role);
}
// #endregion

/** The roles that would give the caller something that they don't have for good. */
export async function requestableRoles(caller: Subject): Promise<RoleName[]> {
  const { roles } = withoutTemporaryRoles(caller);
  return (await withEachRole(caller)).flatMap(({ role }) => (roles.has(role.key) ? [] : role));
}

/** The page's gate, and the rule about its record if it has one. Null if the refusal can't be asked again. */
async function sameQuestion(
  caller: Subject,
  catalog: Catalog,
  { gate, params }: Refusal,
): Promise<((subject: Subject) => boolean) | null> {
  const enters = (subject: Subject): boolean => passesGate(subject, gate, params);
  const records = catalog.records.find(({ policy }) => policy === gate.about.policy);
  // A record that is hidden is treated like one that doesn't exist, so that the offer tells nothing of it.
  const row =
    records && params.id && (await records.find(caller, params.id)) && (await records.lookUp(caller, params.id));
  if (!records || !row) return enters(caller) ? null : enters;

  const evaluator = evaluatorOf(catalog, records.policy);
  return (subject) => enters(subject) && allows(evaluator, subject, gate.about.action, row);
}

/** For each role that is switched on, the caller as they would be with it. None if they may not ask. */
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
