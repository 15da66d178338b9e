import type { Choice } from "@/components/form/fields";
import type { RoleItem } from "@/lib/features/roles/schema";

/** Roles are chosen by key, in the order that they were made. */
export function roleChoices(roles: readonly RoleItem[]): Choice[] {
  return roles.toReversed().map(({ key, name, active }) => ({ value: key, label: active ? name : `${name} (off)` }));
}
