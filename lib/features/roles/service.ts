import type { Subject } from "@/lib/access";
import { expand } from "@/lib/access/permissions";
import { recordAccessChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { endRequestsOf } from "@/lib/auth/lost-access";
import { LIMITS } from "@/lib/base/limits";
import { without } from "@/lib/base/lists";
import { Problem, conflict, invalid } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import type { Role } from "@/lib/db";
import type { Call } from "@/lib/endpoints/endpoint";
import type { Params } from "@/lib/endpoints/gate";
import { NEXT_VERSION, changeAccess } from "@/lib/endpoints/write";
import { recordLoss } from "@/lib/features/delegation/losses";
import { dropFromInvitations } from "@/lib/features/invitations/cleanup";
import { checkEffectOnMembers } from "../delegation/effects";
import { type Grantor, asGrantor, assertMayGrant, assertMayGrantRoles } from "../delegation/grantor";
import { storeIncludes } from "../delegation/grants";
import { assertAnOwnerStays, assertNoGroupGivesOwner } from "../delegation/owners";
import { endLapsedLinks } from "../links/cleanup";
import { scoped } from "../scoped";
import { nestingProblem } from "./inheritance";
import { rolePolicy } from "./policy";
import { compute, definitionOf, roleRecords } from "./records";
import type { NewRole, RoleChanges, RoleItem } from "./schema";

/**
 * The organization's roles with these keys. Throws a 400 on `field` if a key is unknown. A form also sends the id of
 * the newest role at the time it was rendered, because a later role may have reused a deleted role's key.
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

export function createRole(caller: Caller, { input, params }: Call<NewRole>): Promise<RoleItem> {
  return changeAccess(caller, async (caller) => {
    const { orgId } = caller;
    const { key, name, active, permissions = [], includes = [] } = input;
    const grantor = await asGrantor(caller);
    assertMayGrant(grantor, { permissions: [...expand(permissions)] });
    if (await scoped(caller).role.count({ where: { key } })) throw conflict(`There is already a role "${key}".`);
    if ((await scoped(caller).role.count()) >= LIMITS.rolesPerOrganization) {
      throw conflict(`An organization has at most ${LIMITS.rolesPerOrganization} roles.`);
    }

    const role = await scoped(caller).role.create({
      data: { orgId, key, name, active, permissions: permissions.join(" "), search: searchText(key, name) },
    });
    await setIncludes(await asGrantor(caller), role.id, await rolesByKey(caller, "includes", includes, params));
    await recordAccessChange(caller, {
      action: "role.create",
      target: role.id,
      label: name,
      after: definitionOf({ ...role, includedKeys: includes }),
    });
    return roleRecords.written(caller, role);
  });
}

export function updateRole(caller: Caller, { id, version, input, params }: Call<RoleChanges>): Promise<RoleItem> {
  return changeAccess(caller, async (caller) => {
    const before = definitionOf(await roleRecords.require(caller, "update", { id, version }));
    const after = { ...before, ...input };
    const { key, name, active, permissions } = after;
    const grantor = await asGrantor(caller);
    assertMayGrant(grantor, { permissions: [...expand(permissions)] });

    const data = { name, active, permissions: permissions.join(" "), search: searchText(key, name), ...NEXT_VERSION };
    const role = await checkEffectOnMembers(grantor, async () => {
      const saved = await scoped(caller).$using(rolePolicy, compute).role.update({ where: { id }, data });
      if (input.includes) await setIncludes(grantor, id, await rolesByKey(caller, "includes", input.includes, params));
      return saved;
    });
    await assertAnOwnerStays(caller.orgId);
    await recordAccessChange(caller, { action: "role.update", target: id, label: name, before, after });
    await endLapsedLinks(caller);
    return roleRecords.written(caller, role);
  });
}

/** Including a role grants it to everyone who holds this one, now or later. */
async function setIncludes(grantor: Grantor, roleId: string, included: readonly Role[]): Promise<void> {
  const { roles } = grantor.structure;
  const includedIds = included.map(({ id }) => id);
  const problem = nestingProblem(roles, roleId, includedIds);
  if (problem) throw problem;
  const added = included.filter(({ id }) => !roles.get(roleId)?.includedIds.includes(id));
  assertMayGrantRoles(grantor, added);
  await storeIncludes(roleId, includedIds);
  await assertNoGroupGivesOwner(grantor.orgId);
}

export function deleteRole(caller: Caller, { id, version }: Call): Promise<void> {
  return changeAccess(caller, async (caller) => {
    const role = await roleRecords.require(caller, "delete", { id, version });
    const holders = { roles: { some: { roleId: id } } };
    await recordLoss(caller, { of: `role ${id}`, field: "roles", value: role.key, holders });
    await dropFromInvitations(caller, role.key);
    await checkEffectOnMembers(await asGrantor(caller), async () => {
      await endRequestsOf(caller, { roleId: id });
      await scoped(caller).$using(rolePolicy, compute).role.delete({ where: { id } });
    });
    await assertAnOwnerStays(caller.orgId);
    await recordAccessChange(caller, {
      action: "role.delete",
      target: id,
      label: role.name,
      before: definitionOf(role),
    });
    await endLapsedLinks(caller);
  });
}
