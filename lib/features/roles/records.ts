import type { Subject } from "@/lib/access";
import { ALL_PERMISSIONS, expand } from "@/lib/access/permissions";
import { type RoleGraph, rolesHeld } from "@/lib/auth/role-graph";
import { without, words } from "@/lib/base/lists";
import type { Role } from "@/lib/db";
import { accessGrantedBy, missingAccess, namedAmong } from "../delegation/grantor";
import { loadChangePredictor } from "../delegation/predictor";
import { records } from "../records";
import { rolePolicy } from "./policy";
import type { RoleItem } from "./schema";

type Computed = Record<"inRouteRules" | "holderExceedsCaller" | "exceedsCaller", boolean> & {
  readonly includedKeys: string[];
  readonly inherited: RoleItem["inherited"];
};

export async function compute(roles: readonly Role[], caller: Subject): Promise<Computed[]> {
  const predictor = await loadChangePredictor(caller);
  const { grantor } = predictor;
  const graph = grantor.structure.roles;
  const ruled = new Set([...caller.routeRules.values()].flat());
  return roles.map((role) => {
    const { includedIds = [] } = graph.get(role.id) ?? {};
    const { permissions, roles: keys } = accessGrantedBy(grantor, [role]);
    return {
      inRouteRules: ruled.has(role.key),
      holderExceedsCaller: !role.builtIn && !predictor.mayDeleteRole(role.id),
      exceedsCaller:
        missingAccess(grantor, { permissions, roles: namedAmong(without(keys, [role.key]), grantor) }).length > 0,
      includedKeys: includedIds.flatMap((id) => graph.get(id)?.key ?? []).sort(),
      inherited: inheritedFrom(graph, includedIds),
    };
  });
}

function inheritedFrom(graph: RoleGraph, includedIds: readonly string[]): RoleItem["inherited"] {
  const roles = rolesHeld(graph, includedIds).map(({ key, permissions }) => ({
    key,
    gives: expand(words(permissions)),
  }));
  return ALL_PERMISSIONS.map((permission) => ({
    permission,
    from: roles.filter(({ gives }) => gives.has(permission)).map(({ key }) => key),
  })).filter(({ from }) => from.length > 0);
}

export const roleRecords = records(rolePolicy, {
  compute,
  label: (role) => role.name,
  show: (role) => ({ ...definitionOf(role), inherited: role.inherited, builtIn: role.builtIn, version: role.version }),
});

type Definition = Pick<RoleItem, "key" | "name" | "permissions" | "includes" | "active">;

export function definitionOf(role: Role & Pick<Computed, "includedKeys">): Definition {
  const { key, name, permissions, includedKeys, active } = role;
  return { key, name, permissions: words(permissions), includes: includedKeys, active };
}
