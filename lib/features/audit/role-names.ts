import type { Caller } from "@/lib/access";
import type { EventContext } from "@/lib/audit/context";
import { loadLabelledRoles, roleLabel } from "../roles/labels";
import type { AuditItem } from "./schema";

/** What a role was called. `label` is missing if the reader can't be told. */
export interface RoleName {
  readonly label?: string;
  /** What has become of it. */
  readonly since?: "deleted" | `now ${string}`;
}

/** The log names roles by key, and a new role can take the key of a deleted one. So an event's context has their ids. */
export async function loadRoleNames(
  reader: Caller,
): Promise<(key: string, event: AuditItem, context: EventContext) => RoleName> {
  const roles = await loadLabelledRoles(reader);
  return (key, event, context) => {
    if (roles === null) return {};
    const [then, now] = [context.roles.find((role) => role.key === key), roles.get(key)];
    // Without a context, a role that was made after the event isn't the one that it is about.
    if (then === undefined) return now && now.id < event.id ? { label: now.label } : { since: "deleted" };
    if (then.id !== now?.id) return { label: roleLabel(then), since: "deleted" };
    return then.name === now.name ? { label: now.label } : { label: roleLabel(then), since: `now ${now.label}` };
  };
}
