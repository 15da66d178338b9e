import { expand } from "@/lib/access/permissions";
import { LIMITS } from "@/lib/base/limits";
import { words } from "@/lib/base/lists";
import { conflict } from "@/lib/base/problem";
import { holderIds } from "@/lib/db/holders";
import type { Role } from "@/lib/db/prisma";
import { asGrantor, assertMayGrant, checkEffectOnMembers } from "@/lib/escalation";
import type { Feature } from "@/lib/resources";
import { rolesByKey } from "./by-key";
import { setIncludes } from "./inheritance";
import { role } from "./resource";
import { newRole, roleChanges } from "./schema";

export const roles = {
  list: role.list(),
  read: role.read(),
  create: role.create(
    newRole,
    async ({ db, caller, params, input: { key, name, active, permissions = [], includes = [] } }) => {
      assertMayGrant(await asGrantor(caller), { permissions: [...expand(permissions)] });
      if (await db.role.count({ where: { key } })) throw conflict(`There is already a role "${key}".`);
      if ((await db.role.count()) >= LIMITS.rolesPerOrganization) {
        throw conflict(`An organization has at most ${LIMITS.rolesPerOrganization} roles.`);
      }
      const created = await db.role.create({
        data: { orgId: caller.orgId, key, name, active, permissions: permissions.join(" ") },
      });
      await setIncludes(await asGrantor(caller), created.id, await rolesByKey(caller, "includes", includes, params));
      return created;
    },
  ),
  update: role.update(roleChanges, async ({ db, caller, id, params, record, input }) => {
    const { name, active, includes, permissions = words(record.permissions) } = input;
    const grantor = await asGrantor(caller);
    assertMayGrant(grantor, { permissions: [...expand(permissions)] });
    const save = async (): Promise<Role> => {
      const saved = await db.role.update({ where: { id }, data: { name, active, permissions: permissions.join(" ") } });
      if (includes) await setIncludes(grantor, id, await rolesByKey(caller, "includes", includes, params));
      return saved;
    };
    return checkEffectOnMembers(grantor, save, []);
  }),
  delete: role.delete(async ({ db, caller, id }) => {
    const holders = await holderIds({ roleIds: [id] }, caller.now);
    return checkEffectOnMembers(await asGrantor(caller), () => db.role.delete({ where: { id } }), holders);
  }),
};

export const rolesFeature: Feature = {
  api: Object.values(roles),
  pages: { "admin/roles": roles.list, "admin/roles/new": roles.create, "admin/roles/[id]": roles.read },
};
