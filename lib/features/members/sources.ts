import { ALL_PERMISSIONS, expand } from "@/lib/access/permissions";
import { unique, words } from "@/lib/base/lists";
import { rolesHeld } from "@/lib/callers/role-graph";
import type { Role } from "@/lib/db/prisma";
import { type MemberAccess, type RoleOrigin, originsOf } from "@/lib/escalation";
import type { MemberItem } from "./schema";

/** For each permission that a member is given or denied, the roles, teams and grants that it comes from. */
export function sourcesOf(memberAccess: MemberAccess): MemberItem["sources"] {
  const { structure, temporary, grants, denies } = memberAccess;
  const origins = [
    ...originsOf(memberAccess),
    ...temporary.map(({ id }) => ({ kind: "temporary", roleId: id }) as const),
  ];
  const fromRoles = origins.flatMap((origin) => {
    const [given, ...included] = rolesHeld(structure.roles, [origin.roleId]);
    if (given === undefined) return [];
    const name = nameOf(origin, given);
    return [
      { name, gives: expand(words(given.permissions)) },
      ...included.map((role) => ({
        name: `role ${role.key}, included in ${name}`,
        gives: expand(words(role.permissions)),
      })),
    ];
  });
  const sources = [...fromRoles, { name: "personal grant", gives: expand(grants) }];
  return ALL_PERMISSIONS.map((permission) => ({
    permission,
    from: unique(sources.filter(({ gives }) => gives.has(permission)).map(({ name }) => name)),
    deniedBy: denies.filter((pattern) => expand([pattern]).has(permission)),
  })).filter(({ from, deniedBy }) => from.length + deniedBy.length > 0);
}

function nameOf(origin: RoleOrigin | { kind: "temporary" }, { key }: Role): string {
  if (origin.kind === "temporary") return `temporary role ${key}`;
  if (origin.kind === "assigned") return `role ${key}`;
  if (origin.kind === "directory") return `directory role ${key}`;
  const { team, joined } = origin;
  return `role ${key} of team ${team.name}${team === joined ? "" : ` (through ${joined.name})`}`;
}

export function teamRolesOf(memberAccess: MemberAccess): string[] {
  const { roles } = memberAccess.structure;
  return unique(
    originsOf(memberAccess).flatMap(({ kind, roleId }) => (kind === "team" && roles.get(roleId)?.key) || []),
  );
}
