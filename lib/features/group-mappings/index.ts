import { authorize } from "@/lib/access";
import { LIMITS } from "@/lib/base/limits";
import { unique } from "@/lib/base/lists";
import { conflict } from "@/lib/base/problem";
import { holderIds } from "@/lib/db/holders";
import type { Role } from "@/lib/db/prisma";
import { giveMappedRole, membersIn } from "@/lib/directory/known-members";
import {
  accessGrantedBy,
  asGrantor,
  assertMayGrantRoles,
  checkEffectOnMembers,
  escalation,
  loadChangePredictor,
} from "@/lib/escalation";
import { type Feature, resource } from "@/lib/resources";
import { rolesByKey } from "../roles/by-key";
import { loadRoleLabels } from "../roles/labels";
import { groupMappingPolicy } from "./policy";
import { groupMappingItem, newGroupMapping } from "./schema";

const ROLE = { role: { select: { key: true } } } as const;

const mapping = resource(groupMappingPolicy, {
  path: "group-mappings",
  section: true,
  item: groupMappingItem,
  include: { ...ROLE, _count: { select: { holders: true } } },
  compute: async (mappings, caller) => {
    const predictor = await loadChangePredictor(caller, { roleIds: unique(mappings.map(({ roleId }) => roleId)) });
    return mappings.map(({ id }) => ({ holderExceedsCaller: !predictor.mayDeleteMapping(id) }));
  },
  show: ({ role, _count }) => ({ role: role?.key ?? "", holders: _count.holders }),
  label: ({ group }) => group,
  related: { ...ROLE, holders: { orderBy: { userId: "asc" } } },
  search: ({ group, role }) => [group, role.key],
  decidesAccess: {
    actions: "gives",
    fields: ({ group, role, holders }) => ({ group, role: role.key, holderIds: holders.map(({ userId }) => userId) }),
    label: ({ group }) => group,
    held: ({ roleId }) => ({ roleIds: [roleId] }),
  },
});

export const groupMappings = {
  list: mapping.list({
    searchComputed: async ({ caller }) => {
      const labelOf = await loadRoleLabels(caller);
      return { textsOf: (items) => items.map(({ role }) => [labelOf(role)]) };
    },
  }),
  read: mapping.read(),
  create: mapping.create(newGroupMapping, async ({ db, caller, params, input: { group, role: key } }) => {
    const { orgId } = caller;
    // `db` checks this too. Checking it first gives a more specific refusal than the checks below would.
    authorize(caller, groupMappingPolicy, "create", { orgId, role: { key } });
    const [role] = (await rolesByKey(caller, "role", [key], params)) as [Role];
    const grantor = await asGrantor(caller);
    assertMayGrantRoles(grantor, [role]);
    if (accessGrantedBy(grantor, [role]).roles.includes("owner")) {
      throw escalation("This role includes the owner role, which a group cannot give.");
    }
    const data = { orgId, group, roleId: role.id };
    if (await db.groupMapping.count({ where: data })) throw conflict(`"${group}" already gives the ${key} role.`);
    if ((await db.groupMapping.count()) >= LIMITS.groupMappingsPerOrganization) {
      throw conflict(`An organization has at most ${LIMITS.groupMappingsPerOrganization} group mappings.`);
    }
    const created = await db.groupMapping.create({ data });
    // Members known to be in the group get the role now. That must not escalate anyone, including the grantor.
    const inGroup = await membersIn(orgId, caller.org.slug, group);
    await checkEffectOnMembers(grantor, () => giveMappedRole(created, inGroup), inGroup);
    return created;
  }),
  // Its holders lose the role with their next request.
  delete: mapping.delete(async ({ db, caller, id, record }) => {
    const holders = await holderIds({ roleIds: [record.roleId] }, caller.now);
    return checkEffectOnMembers(await asGrantor(caller), () => db.groupMapping.delete({ where: { id } }), holders);
  }),
};

export const groupMappingsFeature: Feature = {
  api: Object.values(groupMappings),
  pages: { "admin/group-mappings": groupMappings.list },
};
