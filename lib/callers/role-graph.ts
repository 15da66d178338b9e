import { type Sql, sqltag as sql } from "@prisma/client/runtime/client";
import { words } from "@/lib/base/lists";
import { oncePerPage } from "@/lib/base/once-per-page";
import { asJson, fromJson } from "@/lib/db/json-rows";
import { type Role, prisma } from "@/lib/db/prisma";

export interface LinkedRole extends Role {
  /** The roles that it includes directly. */
  readonly includedIds: readonly string[];
}

/** An organization's roles by id, oldest first. */
export type RoleGraph = ReadonlyMap<string, LinkedRole>;

/** SQLite gives a number for a boolean. */
type RoleRow = Omit<Role, "orgId" | "active" | "builtIn"> &
  Record<"active" | "builtIn", unknown> & { readonly includedIds: string | null };

export const loadRoleGraph = oncePerPage(async (orgId: string): Promise<RoleGraph> => {
  const [{ roles }] = await prisma().$queryRaw<[{ roles: string }]>`SELECT ${rolesQuery(orgId)} AS roles`;
  return roleGraphFrom(roles, orgId);
});

/** A subquery for `roleGraphFrom`. */
export function rolesQuery(orgId: string): Sql {
  return asJson(
    ["id", "key", "name", "permissions", "active", "builtIn", "search", "version", "includedIds"],
    sql`SELECT r.*, (SELECT string_agg(i."includedId", ' ') FROM "RoleInclude" i WHERE i."roleId" = r.id) AS "includedIds"
      FROM "Role" r WHERE r."orgId" = ${orgId}`,
  );
}

export function roleGraphFrom(json: string, orgId: string): RoleGraph {
  const roles = fromJson<RoleRow>(json).map(
    ({ id, key, name, permissions, search, version, active, builtIn, includedIds }) => ({
      id,
      orgId,
      key,
      name,
      permissions,
      search,
      version,
      active: Boolean(active),
      builtIn: Boolean(builtIn),
      includedIds: words(includedIds).sort(),
    }),
  );
  return new Map(roles.map((role) => [role.id, role]));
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
