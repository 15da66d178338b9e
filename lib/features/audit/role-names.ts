import type { Caller } from "@/lib/access";
import { BUILT_IN_ROLES } from "@/lib/access/roles";
import { loadLabelledRoles, roleLabel } from "../roles/labels";
import type { AuditItem } from "./schema";
import { textIn } from "./stored";

/** What a role is called. `label` is missing if the reader can't be told. */
export interface RoleName {
  readonly label?: string;
  readonly deleted: boolean;
}

/**
 * The log names roles by key, and a new role can take the key of a deleted one. Ids are in order of creation,
 * so a role with a later id than the event is not the one that the event is about.
 */
export async function loadRoleNames(
  reader: Caller,
  events: readonly AuditItem[],
): Promise<(key: string, event: AuditItem) => RoleName> {
  const roles = await loadLabelledRoles(reader);
  const deletions = events.filter(({ action }) => action === "role.delete");
  return (key, event) => {
    const role = roles?.get(key);
    if (role && (Object.hasOwn(BUILT_IN_ROLES, key) || role.id < event.id))
      return { label: role.label, deleted: false };
    const deletion = deletions.find(
      ({ id, target, before }) => textIn(before, "key") === key && target < event.id && event.id <= id,
    );
    if (deletion) return { label: roleLabel({ key, name: deletion.detail }), deleted: true };
    return { deleted: roles !== null };
  };
}
