import { recordAccessChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { usesDirectory } from "@/lib/auth/directory/mapped-roles";
import { LIMITS } from "@/lib/base/limits";
import { conflict } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import { settings } from "@/lib/base/settings";
import { type Role, db } from "@/lib/db";
import { authorize } from "@/lib/endpoints/authorize";
import type { Call } from "@/lib/endpoints/endpoint";
import { records } from "@/lib/service/records";
import { changeAccess } from "@/lib/endpoints/write";
import { foresightOf } from "@/lib/features/delegation/foresight";
import { judgedByEffect } from "../delegation/effects";
import { asGiver, assertMayGiveRoles } from "../delegation/giver";
import { rolesByKey } from "../roles/service";
import { groupMappingPolicy } from "./policy";
import type { GroupMappingItem, NewGroupMapping } from "./schema";

export const groupMappingRecords = records({
  policy: groupMappingPolicy,
  load: async (query, caller) => {
    const mappings = await db().groupMapping.findMany({
      ...query,
      include: { role: true, _count: { select: { holders: true } } },
    });
    const foresight = await foresightOf(caller);
    return mappings.map((mapping) => ({ ...mapping, heldBeyondYou: !foresight.mayDeleteMapping(mapping.id) }));
  },
  count: (query) => db().groupMapping.count(query),
  label: (mapping) => mapping.group,
  show: ({ group, role, _count }) => ({ group, role: role.key, holders: _count.holders }),
});

export function createGroupMapping(
  caller: Caller,
  { input, params }: Call<NewGroupMapping>,
): Promise<GroupMappingItem> {
  return changeAccess(caller, async (caller) => {
    const { orgId } = caller;
    const { group, role: key } = input;
    authorize(caller, groupMappingPolicy, "create", { orgId, role: { key }, heldBeyondYou: false });
    const [role] = (await rolesByKey(orgId, "role", [key], params)) as [Role];
    const giver = await asGiver(caller);
    assertMayGiveRoles(giver, [role]);

    const data = { orgId, group, roleId: role.id };
    if (await db().groupMapping.count({ where: data })) throw conflict(`"${group}" already gives the ${key} role.`);
    if ((await db().groupMapping.count({ where: { orgId } })) >= LIMITS.groupMappingsPerOrganization) {
      throw conflict(`An organization has at most ${LIMITS.groupMappingsPerOrganization} group mappings.`);
    }

    const { id } = await db().groupMapping.create({ data: { ...data, search: searchText(group, key) } });
    // Members who are known to be in the group get the role now, so the giver cannot be among those who gain.
    const holders = (await membersIn(caller, group)).map((userId) => ({ orgId, userId, mappingId: id }));
    await judgedByEffect(giver, () => db().mappedRole.createMany({ data: holders }));
    const after = { ...input, holderIds: holders.map(({ userId }) => userId) };
    await recordAccessChange(caller, { action: "group-mapping.create", target: id, label: group, after });
    return groupMappingRecords.written(caller, id);
  });
}

/** The role goes with its mapping, on everyone's next request. */
export function deleteGroupMapping(caller: Caller, { id, version }: Call): Promise<void> {
  return changeAccess(caller, async (caller) => {
    const { group, role } = await groupMappingRecords.require(caller, "delete", { id, version });
    const holderIds = (await db().mappedRole.findMany({ where: { mappingId: id } })).map(({ userId }) => userId);
    await judgedByEffect(await asGiver(caller), () => db().groupMapping.delete({ where: { id } }));
    await recordAccessChange(caller, {
      action: "group-mapping.delete",
      target: id,
      label: group,
      before: { group, role: role.key, holderIds },
    });
  });
}

/** The members who were in a group when they last signed in. */
async function membersIn({ orgId, org }: Caller, group: string): Promise<string[]> {
  const { oidc } = settings();
  if (oidc === undefined || !usesDirectory(org.slug)) return [];
  const identities = await db().identity.findMany({
    where: { issuer: oidc.issuer, user: { memberships: { some: { orgId } } } },
  });
  return identities
    .filter(({ groups }) => (JSON.parse(groups) as string[]).includes(group))
    .map(({ userId }) => userId);
}
