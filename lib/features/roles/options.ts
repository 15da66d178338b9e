import type { Caller } from "@/lib/access";
import { type Permission, expand, withPermission } from "@/lib/access/permissions";
import { without } from "@/lib/base/lists";
import type { Role } from "@/lib/db/prisma";
import { accessGrantedBy, asGrantor, loadChangePredictor, mayGrantRoles, rolesFromGroups } from "@/lib/escalation";
import { mayUse } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { nestingProblem } from "./inheritance";
import type { RoleItem } from "./schema";
import { roles } from ".";

export interface RoleOption extends Pick<Role, "id" | "key" | "name" | "active"> {
  readonly grantable: boolean;
  /** It is the owner role, or includes it. */
  readonly givesOwner: boolean;
}

/** The roles that a form can offer, oldest first. Empty if the caller may not list roles. */
export async function roleOptions(caller: Caller): Promise<RoleOption[]> {
  if (!mayUse(caller, roles.list)) return [];
  const grantor = await asGrantor(caller);
  const stored = await dbFor(caller).role.findMany({ orderBy: { id: "asc" } });
  return stored.map((role) => ({
    id: role.id,
    key: role.key,
    name: role.name,
    active: role.active,
    grantable: mayGrantRoles(grantor, [role]),
    givesOwner: accessGrantedBy(grantor, [role]).roles.includes("owner"),
  }));
}

export interface AllowedRoleChanges {
  /** The permissions that the caller could add to the role, or take from it. */
  readonly permissions: readonly Permission[];
  readonly maySwitch: boolean;
}

/** For each role that the caller may update, by its id, the changes that would not be refused. */
export async function allowedRoleChanges(
  caller: Caller,
  items: readonly RoleItem[],
): Promise<Record<string, AllowedRoleChanges | undefined>> {
  const editable = items.filter(({ can }) => can.update);
  const predictor = await loadChangePredictor(caller, { roleIds: editable.map(({ id }) => id) });
  const changesAllowedTo = ({ id, active, permissions }: RoleItem): AllowedRoleChanges => {
    const held = expand(permissions);
    const toggled = (permission: Permission): string =>
      withPermission(permissions, permission, !held.has(permission)).join(" ");
    return {
      permissions: [...predictor.grantor.permissions].filter((one) =>
        predictor.mayChangeRole(id, { permissions: toggled(one) }),
      ),
      maySwitch: predictor.mayChangeRole(id, { active: !active }),
    };
  };
  return Object.fromEntries(editable.map((item) => [item.id, changesAllowedTo(item)]));
}

/** The keys of the roles that the caller could add to those that this one includes, or take from them. */
export async function includableRoles(caller: Caller, roleId: string): Promise<string[]> {
  const predictor = await loadChangePredictor(caller, { roleIds: [roleId] });
  const { grantor } = predictor;
  const { roles: graph } = grantor.structure;
  const { includedIds = [] } = graph.get(roleId) ?? {};
  const isFromGroups = (await rolesFromGroups(caller.orgId)).some(({ id }) => id === roleId);
  const maySwitch = (other: Role): boolean => {
    if (includedIds.includes(other.id)) {
      return predictor.mayChangeRole(roleId, { includedIds: without(includedIds, [other.id]) });
    }
    return (
      mayGrantRoles(grantor, [other]) &&
      !(isFromGroups && accessGrantedBy(grantor, [other]).roles.includes("owner")) &&
      nestingProblem(graph, roleId, [other.id]) === null &&
      predictor.mayChangeRole(roleId, { includedIds: [...includedIds, other.id] })
    );
  };
  return [...graph.values()].filter(maySwitch).map(({ key }) => key);
}

/** @deprecated Use `roleOptions`. */
export const rolesOnOffer = roleOptions;
