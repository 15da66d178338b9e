import type { Subject } from "@/lib/access";
import { type Permission, expand, withPermission } from "@/lib/access/permissions";
import type { Role } from "@/lib/db";
import { passes } from "@/lib/endpoints/gate";
import { foresightOf } from "@/lib/features/delegation/foresight";
import { asGiver, mayGiveRoles } from "@/lib/features/delegation/giver";
import { scoped } from "../scoped";
import type { RoleItem } from "./schema";
import { roles } from ".";

export interface RoleOnOffer extends Pick<Role, "id" | "key" | "name" | "active"> {
  readonly givable: boolean;
}

/** The roles for a form to choose from, in the order that they were made. None if their list is closed to the caller. */
export async function rolesOnOffer(caller: Subject): Promise<RoleOnOffer[]> {
  if (!passes(caller, roles.list)) return [];
  const giver = await asGiver(caller);
  const stored = await scoped(caller).role.findMany({ orderBy: { id: "asc" } });
  return stored.map((role) => ({
    id: role.id,
    key: role.key,
    name: role.name,
    active: role.active,
    givable: mayGiveRoles(giver, [role]),
  }));
}

export interface Leeway {
  /** The permissions that the caller could add to the role, or take from it. */
  readonly permissions: readonly Permission[];
  readonly maySwitch: boolean;
}

/** For each role that the caller may update, by its id, the changes that would not be refused. */
export async function leewayIn(
  caller: Subject,
  items: readonly RoleItem[],
): Promise<Record<string, Leeway | undefined>> {
  const foresight = await foresightOf(caller);
  const leewayOf = (item: RoleItem): Leeway => {
    const { id, key, name, active, builtIn, version, permissions } = item;
    const role = {
      id,
      key,
      name,
      active,
      builtIn,
      version,
      orgId: caller.orgId,
      search: "",
      permissions: permissions.join(" "),
    };
    const held = expand(permissions);
    const toggled = (permission: Permission): string =>
      withPermission(permissions, permission, !held.has(permission)).join(" ");
    return {
      permissions: [...caller.permissions].filter((one) =>
        foresight.mayReplaceRole({ ...role, permissions: toggled(one) }),
      ),
      maySwitch: foresight.mayReplaceRole({ ...role, active: !active }),
    };
  };
  return Object.fromEntries(items.filter(({ can }) => can.update).map((item) => [item.id, leewayOf(item)]));
}
