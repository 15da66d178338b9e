import type { Params } from "@/lib/endpoints/gate";
import type { Choice } from "@/lib/features/choices/schema";
import type { RoleOption } from "@/lib/features/roles/options";

/** A name can be changed to any other role's, so one that is not simply the role's key has the key beside it. */
export function roleLabel({ key, name }: { key: string; name: string }): string {
  return name.toLowerCase() === key ? name : `${name} (${key})`;
}

/** Roles are chosen by key. */
export function roleChoices(roles: readonly RoleOption[]): Choice[] {
  return roles.map((role) => ({ value: role.key, label: role.active ? roleLabel(role) : `${roleLabel(role)} (off)` }));
}

/** The params of a form that offers roles. The newest one's id keeps the form from choosing any that is made later. */
export function withNewestRole(params: Params, roles: readonly RoleOption[]): Params {
  const newest = roles.at(-1);
  return newest ? { ...params, newestRole: newest.id } : params;
}

/** Leaves out a box that could not be ticked, and locks one that could not be cleared. */
export function switchable(
  choices: readonly Choice[],
  ticked: readonly string[],
  maySwitch: (value: string) => boolean,
): Choice[] {
  return choices.flatMap((choice) => {
    if (maySwitch(choice.value)) return choice;
    return ticked.includes(choice.value) ? { ...choice, locked: true } : [];
  });
}
