import { type Role, prisma } from "@/lib/db/prisma";

export interface LinkedRole extends Role {
  /** The roles that it includes directly. */
  readonly includedIds: readonly string[];
}

/** An organization's roles by id, oldest first. */
export type RoleGraph = ReadonlyMap<string, LinkedRole>;

export async function loadRoleGraph(orgId: string): Promise<RoleGraph> {
  const roles = await prisma().role.findMany({ where: { orgId }, include: { includes: true }, orderBy: { id: "asc" } });
  return new Map(
    roles.map(({ includes, ...role }) => [
      role.id,
      { ...role, includedIds: includes.map((one) => one.includedId).sort() },
    ]),
  );
}

/**
 * The roles that someone holds if they were given these. An inactive role gives nothing, not even its included roles.
 */
export function rolesHeld(graph: RoleGraph, roleIds: Iterable<string>): LinkedRole[] {
  return walk(graph, roleIds, (role) => role.active);
}

/** What they would hold if every role were switched on. */
export function rolesReached(graph: RoleGraph, roleIds: Iterable<string>): LinkedRole[] {
  return walk(graph, roleIds, () => true);
}

function walk(graph: RoleGraph, start: Iterable<string>, counts: (role: LinkedRole) => boolean): LinkedRole[] {
  const found: LinkedRole[] = [];
  // A loop over a Set also visits what is added on the way, and visits nothing twice.
  const ids = new Set(start);
  for (const id of ids) {
    const role = graph.get(id);
    if (role === undefined || !counts(role)) continue;
    found.push(role);
    for (const included of role.includedIds) ids.add(included);
  }
  return found;
}
