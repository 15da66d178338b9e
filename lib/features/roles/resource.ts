import type { Caller } from "@/lib/access";
import { ALL_PERMISSIONS, expand } from "@/lib/access/permissions";
import { without, words } from "@/lib/base/lists";
import { type RoleGraph, rolesHeld } from "@/lib/callers/role-graph";
import type { Role } from "@/lib/db/prisma";
import { accessGrantedBy, loadChangePredictor, missingAccess, namedAmong } from "@/lib/escalation";
import { resource } from "@/lib/resources";
import { endRequests, recordLoss } from "@/lib/writes/cascades";
import { dropFromInvitations } from "./invitations";
import { rolePolicy } from "./policy";
import { type RoleItem, roleItem } from "./schema";

type Computed = Record<"inRouteRules" | "holderExceedsCaller" | "exceedsCaller", boolean> & {
  readonly includedKeys: string[];
  readonly inherited: RoleItem["inherited"];
};

async function compute(roles: readonly Role[], caller: Caller): Promise<Computed[]> {
  const predictor = await loadChangePredictor(caller, {
    roleIds: roles.filter(({ builtIn }) => !builtIn).map(({ id }) => id),
  });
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

export const role = resource(rolePolicy, {
  path: "roles",
  section: true,
  item: roleItem,
  compute,
  show: ({ permissions, includedKeys, inherited }) => ({
    permissions: words(permissions),
    includes: includedKeys,
    inherited,
  }),
  label: ({ name }) => name,
  search: ["key", "name"],
  related: { includes: { select: { included: { select: { key: true } } } } },
  decidesAccess: {
    actions: "gives",
    fields: ({ key, name, permissions, includes, active }) => ({
      key,
      name,
      permissions: words(permissions),
      includes: includes.map(({ included }) => included.key).sort(),
      active,
    }),
    label: ({ name }) => name,
    held: ({ id }) => ({ roleIds: [id] }),
  },
  beforeDelete: async (caller, { id, key }) => {
    await recordLoss(caller, {
      of: `role ${id}`,
      field: "roles",
      value: key,
      holders: { roles: { some: { roleId: id } } },
    });
    await dropFromInvitations(caller, key);
    await endRequests(caller, { roleId: id });
  },
});

export const roleRecords = role.records;
