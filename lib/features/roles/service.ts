import type { Subject } from "@/lib/access";
import { expand } from "@/lib/access/permissions";
import { recordAccessChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { LIMITS } from "@/lib/base/limits";
import { without, words } from "@/lib/base/lists";
import { Problem, conflict, invalid } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import type { Role } from "@/lib/db";
import type { Call } from "@/lib/endpoints/endpoint";
import type { Params } from "@/lib/endpoints/gate";
import { NEXT_VERSION, changeAccess } from "@/lib/endpoints/write";
import { foresightOf } from "@/lib/features/delegation/foresight";
import { recordLoss } from "@/lib/features/delegation/losses";
import { dropFromInvitations } from "@/lib/features/invitations/endings";
import { judgedByEffect } from "../delegation/effects";
import { asGiver, assertMayGive } from "../delegation/giver";
import { records } from "../records";
import { scoped } from "../scoped";
import { rolePolicy } from "./policy";
import type { NewRole, RoleChanges, RoleItem } from "./schema";

async function compute(
  roles: readonly Role[],
  caller: Subject,
): Promise<Record<"inRouteRules" | "heldBeyondYou" | "beyondYou", boolean>[]> {
  const foresight = await foresightOf(caller);
  const ruled = new Set([...caller.routeRules.values()].flat());
  return roles.map((role) => ({
    inRouteRules: ruled.has(role.key),
    heldBeyondYou: !role.builtIn && !foresight.mayDeleteRole(role.id),
    beyondYou: without(expand(words(role.permissions)), caller.permissions).length > 0,
  }));
}

export const roleRecords = records(rolePolicy, {
  compute,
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

/**
 * The organization's roles with these keys. Refuses a body in which `field` names one that it does not have.
 * A form says which role was the newest when it was drawn, as a later one may have taken a deleted role's key.
 */
export async function rolesByKey(
  caller: Subject,
  field: string,
  keys: readonly string[],
  { newestRole }: Params = {},
): Promise<Role[]> {
  const roles = await scoped(caller).role.findMany({ where: { key: { in: [...keys] } } });
  const [unknown] = without(
    keys,
    roles.map(({ key }) => key),
  );
  if (unknown !== undefined) throw invalid(field, `There is no role "${unknown}".`);
  const later = roles.find(({ id }) => newestRole !== undefined && id > newestRole);
  if (later) throw new Problem(412, `The role "${later.key}" is now “${later.name}”, made after this form was opened.`);
  return roles;
}

export function createRole(caller: Caller, { input }: Call<NewRole>): Promise<RoleItem> {
  return changeAccess(caller, async (caller) => {
    const { orgId } = caller;
    const { key, name, active, permissions = [] } = input;
    assertMayGive(await asGiver(caller), { permissions: [...expand(permissions)] });
    if (await scoped(caller).role.count({ where: { key } })) throw conflict(`There is already a role "${key}".`);
    if ((await scoped(caller).role.count()) >= LIMITS.rolesPerOrganization) {
      throw conflict(`An organization has at most ${LIMITS.rolesPerOrganization} roles.`);
    }

    const role = await scoped(caller).role.create({
      data: { orgId, key, name, active, permissions: permissions.join(" "), search: searchText(key, name) },
    });
    await recordAccessChange(caller, {
      action: "role.create",
      target: role.id,
      label: name,
      after: definitionOf(role),
    });
    return roleRecords.written(caller, role);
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
    const role = await judgedByEffect(giver, () =>
      scoped(caller).$using(rolePolicy, compute).role.update({ where: { id }, data }),
    );
    await recordAccessChange(caller, { action: "role.update", target: id, label: after.name, before, after });
    return roleRecords.written(caller, role);
  });
}

export function deleteRole(caller: Caller, { id, version }: Call): Promise<void> {
  return changeAccess(caller, async (caller) => {
    const role = await roleRecords.require(caller, "delete", { id, version });
    const holders = { roles: { some: { roleId: id } } };
    await recordLoss(caller, { of: `role ${id}`, field: "roles", value: role.key, holders });
    await dropFromInvitations(caller, role.key);
    await judgedByEffect(await asGiver(caller), () =>
      scoped(caller).$using(rolePolicy, compute).role.delete({ where: { id } }),
    );
    await recordAccessChange(caller, {
      action: "role.delete",
      target: id,
      label: role.name,
      before: definitionOf(role),
    });
  });
}
