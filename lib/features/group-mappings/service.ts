import type { Subject } from "@/lib/access";
import { recordAccessChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { giveMappedRole, membersIn } from "@/lib/auth/directory/known-members";
import { LIMITS } from "@/lib/base/limits";
import { conflict } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import type { GroupMapping, Role } from "@/lib/db";
import { authorize } from "@/lib/endpoints/authorize";
import type { Call } from "@/lib/endpoints/endpoint";
import { changeAccess } from "@/lib/endpoints/write";
import { loadChangePredictor } from "@/lib/features/delegation/predictor";
import { checkEffectOnMembers } from "../delegation/effects";
import { accessGrantedBy, asGrantor, assertMayGrantRoles, escalation } from "../delegation/grantor";
import { endLapsedLinks } from "../links/cleanup";
import { records } from "../records";
import { rolesByKey } from "../roles/service";
import { scoped } from "../scoped";
import { groupMappingPolicy } from "./policy";
import type { GroupMappingItem, NewGroupMapping } from "./schema";

const include = { role: { select: { key: true } }, _count: { select: { holders: true } } } as const;

async function compute(
  mappings: readonly GroupMapping[],
  caller: Subject,
): Promise<{ holderExceedsCaller: boolean }[]> {
  const predictor = await loadChangePredictor(caller);
  return mappings.map(({ id }) => ({ holderExceedsCaller: !predictor.mayDeleteMapping(id) }));
}

export const groupMappingRecords = records(groupMappingPolicy, {
  include,
  compute,
  label: (mapping) => mapping.group,
  show: ({ group, role, _count }) => ({ group, role: role?.key ?? "", holders: _count.holders }),
});

export function createGroupMapping(
  caller: Caller,
  { input, params }: Call<NewGroupMapping>,
): Promise<GroupMappingItem> {
  return changeAccess(caller, async (caller) => {
    const { orgId } = caller;
    const { group, role: key } = input;
    // The write checks this too. Checking it first gives a more specific refusal than the checks below would.
    authorize(caller, groupMappingPolicy, "create", { orgId, role: { key } });
    const [role] = (await rolesByKey(caller, "role", [key], params)) as [Role];
    const grantor = await asGrantor(caller);
    assertMayGrantRoles(grantor, [role]);
    if (accessGrantedBy(grantor, [role]).roles.includes("owner")) {
      throw escalation("This role includes the owner role, which a group cannot give.");
    }

    const data = { orgId, group, roleId: role.id };
    if (await scoped(caller).groupMapping.count({ where: data }))
      throw conflict(`"${group}" already gives the ${key} role.`);
    if ((await scoped(caller).groupMapping.count()) >= LIMITS.groupMappingsPerOrganization) {
      throw conflict(`An organization has at most ${LIMITS.groupMappingsPerOrganization} group mappings.`);
    }

    const mapping = await scoped(caller).groupMapping.create({
      data: { ...data, search: searchText(group, key) },
      include,
    });
    // Members known to be in the group get the role now. Check that this doesn't escalate anyone, including the
    // grantor.
    const holderIds = await membersIn(orgId, caller.org.slug, group);
    await checkEffectOnMembers(grantor, () => giveMappedRole(mapping, holderIds));
    const after = { ...input, holderIds };
    await recordAccessChange(caller, { action: "group-mapping.create", target: mapping.id, label: group, after });
    return groupMappingRecords.written(caller, mapping);
  });
}

/** Deleting a mapping removes its role from every holder, starting with their next request. */
export function deleteGroupMapping(caller: Caller, { id, version }: Call): Promise<void> {
  return changeAccess(caller, async (caller) => {
    const { group, role } = await groupMappingRecords.require(caller, "delete", { id, version });
    const holderIds = (await scoped(caller).mappedRole.findMany({ where: { mappingId: id } })).map(
      ({ userId }) => userId,
    );
    await checkEffectOnMembers(await asGrantor(caller), () =>
      scoped(caller).$using(groupMappingPolicy, compute).groupMapping.delete({ where: { id } }),
    );
    await recordAccessChange(caller, {
      action: "group-mapping.delete",
      target: id,
      label: group,
      before: { group, role: role?.key, holderIds },
    });
    await endLapsedLinks(caller);
  });
}
