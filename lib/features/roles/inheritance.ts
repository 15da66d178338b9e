import { MAX_LEVELS, cycleProblem, depthProblem } from "@/lib/authz-prisma";
import type { Problem } from "@/lib/base/problem";
import { type RoleGraph, rolesReached } from "@/lib/callers/role-graph";
import type { Role } from "@/lib/db/prisma";
import { type Grantor, assertMayGrantRoles, assertNoGroupGivesOwner, storeIncludes } from "@/lib/escalation";

/** Why a role cannot include these others, or null. `graph` is as stored, and so has no cycle. */
export function nestingProblem(graph: RoleGraph, roleId: string, includedIds: readonly string[]): Problem | null {
  if (rolesReached(graph, includedIds).some(({ id }) => id === roleId)) return cycleProblem("role");

  const roles = [...graph.values()];
  const above = longestChain([roleId], (id) =>
    roles.filter((role) => role.includedIds.includes(id)).map((role) => role.id),
  );
  const below = longestChain(includedIds, (id) => graph.get(id)?.includedIds ?? []);
  return above + below > MAX_LEVELS ? depthProblem("role") : null;
}

/** The number of roles in the longest chain that starts at one of these. */
function longestChain(ids: readonly string[], next: (id: string) => readonly string[]): number {
  const known = new Map<string, number>();
  const from = (id: string): number => {
    const length = known.get(id) ?? 1 + Math.max(0, ...next(id).map(from));
    known.set(id, length);
    return length;
  };
  return Math.max(0, ...ids.map(from));
}

/** Including a role grants it to everyone who holds this one, now or later. */
export async function setIncludes(grantor: Grantor, roleId: string, included: readonly Role[]): Promise<void> {
  const { roles } = grantor.structure;
  const includedIds = included.map(({ id }) => id);
  const problem = nestingProblem(roles, roleId, includedIds);
  if (problem) throw problem;
  const added = included.filter(({ id }) => !roles.get(roleId)?.includedIds.includes(id));
  assertMayGrantRoles(grantor, added);
  await storeIncludes(roleId, includedIds);
  await assertNoGroupGivesOwner(grantor.orgId);
}
