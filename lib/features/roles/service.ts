import { expand } from "@/lib/access/permissions";
import { recordAccessChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { LIMITS } from "@/lib/base/limits";
import { without, words } from "@/lib/base/lists";
import { conflict, invalid } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import { type Role, db } from "@/lib/db";
import { authorize } from "@/lib/service/authorize";
import type { Call } from "@/lib/service/endpoint";
import { records } from "@/lib/service/records";
import { NEXT_VERSION, changeAccess } from "@/lib/service/write";
import { judgedByEffect } from "../delegation/effects";
import { asGiver, assertMayGive } from "../delegation/giver";
import { rolePolicy } from "./policy";
import type { NewRole, RoleChanges, RoleItem } from "./schema";

export const roleRecords = records({
  policy: rolePolicy,
  load: async (query, caller) => {
    const roles = await db().role.findMany({ ...query });
    const ruled = new Set([...caller.routeRules.values()].flat());
    return roles.map((role) => ({
      ...role,
      inRouteRules: ruled.has(role.key),
      beyondYou: without(expand(words(role.permissions)), caller.permissions).length > 0,
    }));
  },
  count: (query) => db().role.count(query),
  label: (role) => role.name,
  show: (role) => ({ ...definitionOf(role), builtIn: role.builtIn, version: role.version }),
});

function definitionOf({
  key,
  name,
  permissions,
  active,
}: Role): Pick<RoleItem, "key" | "name" | "permissions" | "active"> {
  return { key, name, permissions: words(permissions), active };
}

/** The organization's roles with these keys. Refuses a body in which `field` names one that it does not have. */
export async function rolesByKey(orgId: string, field: string, keys: readonly string[]): Promise<Role[]> {
  const roles = await db().role.findMany({ where: { orgId, key: { in: [...keys] } } });
  const [unknown] = without(
    keys,
    roles.map(({ key }) => key),
  );
  if (unknown !== undefined) throw invalid(field, `There is no role "${unknown}".`);
  return roles;
}

export function createRole(caller: Caller, { input }: Call<NewRole>): Promise<RoleItem> {
  return changeAccess(caller, async (caller) => {
    const { orgId } = caller;
    const { key, name, active, permissions = [] } = input;
    authorize(caller, rolePolicy, "create", { orgId, key, builtIn: false, beyondYou: false, inRouteRules: false });
    assertMayGive(await asGiver(caller), { permissions: [...expand(permissions)] });
    if (await db().role.count({ where: { orgId, key } })) throw conflict(`There is already a role "${key}".`);
    if ((await db().role.count({ where: { orgId } })) >= LIMITS.rolesPerOrganization) {
      throw conflict(`An organization has at most ${LIMITS.rolesPerOrganization} roles.`);
    }

    const role = await db().role.create({
      data: { orgId, key, name, active, permissions: permissions.join(" "), search: searchText(key, name) },
    });
    await recordAccessChange(caller, {
      action: "role.create",
      target: role.id,
      label: name,
      after: definitionOf(role),
    });
    return roleRecords.written(caller, role.id);
  });
}

export function updateRole(caller: Caller, { id, version, input }: Call<RoleChanges>): Promise<RoleItem> {
  return changeAccess(caller, async (caller) => {
    const before = definitionOf(await roleRecords.require(caller, "update", { id, version }));
    const after = { ...before, ...input };
    const giver = await asGiver(caller);
    assertMayGive(giver, { permissions: [...expand(after.permissions)] });

    const data = {
      ...after,
      permissions: after.permissions.join(" "),
      search: searchText(after.key, after.name),
      ...NEXT_VERSION,
    };
    await judgedByEffect(giver, () => db().role.update({ where: { id }, data }));
    await recordAccessChange(caller, { action: "role.update", target: id, label: after.name, before, after });
    return roleRecords.written(caller, id);
  });
}

export function deleteRole(caller: Caller, { id, version }: Call): Promise<void> {
  return changeAccess(caller, async (caller) => {
    const role = await roleRecords.require(caller, "delete", { id, version });
    await judgedByEffect(await asGiver(caller), () => db().role.delete({ where: { id } }));
    await recordAccessChange(caller, {
      action: "role.delete",
      target: id,
      label: role.name,
      before: definitionOf(role),
    });
  });
}
