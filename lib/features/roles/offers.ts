import type { Subject } from "@/lib/access";
import { type Permission, expand, withPermission } from "@/lib/access/permissions";
import { without } from "@/lib/base/lists";
import type { Role } from "@/lib/db";
import { passes } from "@/lib/endpoints/gate";
import { foresightOf } from "@/lib/features/delegation/foresight";
import { asGift, asGiver, mayGiveRoles } from "@/lib/features/delegation/giver";
import { rolesFromGroups } from "@/lib/features/delegation/owners";
import { scoped } from "../scoped";
import { nestingProblem } from "./inheritance";
import type { RoleItem } from "./schema";
import { roles } from ".";

export interface RoleOnOffer extends Pick<Role, "id" | "key" | "name" | "active"> {
  readonly givable: boolean;
  /** It is the owner role, or includes it. */
  readonly givesOwner: boolean;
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
    givesOwner: asGift(giver, [role]).roles.includes("owner"),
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
  const leewayOf = ({ id, active, permissions }: RoleItem): Leeway => {
    const held = expand(permissions);
    const toggled = (permission: Permission): string =>
      withPermission(permissions, permission, !held.has(permission)).join(" ");
    return {
      permissions: [...foresight.giver.permissions].filter((one) =>
        foresight.mayChangeRole(id, { permissions: toggled(one) }),
      ),
      maySwitch: foresight.mayChangeRole(id, { active: !active }),
    };
  };
  return Object.fromEntries(items.filter(({ can }) => can.update).map((item) => [item.id, leewayOf(item)]));
}

/** The keys of the roles that the caller could add to those that this one includes, or take from them. */
export async function includeLeeway(caller: Subject, roleId: string): Promise<string[]> {
  const foresight = await foresightOf(caller);
  const { giver } = foresight;
  const { roles: graph } = giver.structure;
  const { includedIds = [] } = graph.get(roleId) ?? {};
  const isFromGroups = (await rolesFromGroups(caller.orgId)).some(({ id }) => id === roleId);
  const maySwitch = (other: Role): boolean => {
    if (includedIds.includes(other.id)) {
      return foresight.mayChangeRole(roleId, { includedIds: without(includedIds, [other.id]) });
    }
    return (
      mayGiveRoles(giver, [other]) &&
      !(isFromGroups && asGift(giver, [other]).roles.includes("owner")) &&
      nestingProblem(graph, roleId, [other.id]) === null &&
      foresight.mayChangeRole(roleId, { includedIds: [...includedIds, other.id] })
    );
  };
  return [...graph.values()].filter(maySwitch).map(({ key }) => key);
}
