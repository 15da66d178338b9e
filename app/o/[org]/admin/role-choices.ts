import type { Choice } from "@/lib/features/choices/schema";
import { roleLabels, withState } from "@/lib/features/roles/labels";
import type { RoleOption } from "@/lib/features/roles/options";
import type { Params } from "@/lib/resources";

export { roleLabel } from "@/lib/features/roles/labels";

/** Roles are chosen by key. One for which `whyNot` gives a reason is disabled. */
export function roleChoices(roles: readonly RoleOption[], whyNot?: (role: RoleOption) => string | undefined): Choice[] {
  const labelOf = roleLabels(roles);
  return roles.map((role) => ({
    value: role.key,
    label: withState(labelOf(role.key), role.active),
    disabledBecause: whyNot?.(role),
  }));
}

export function whyNotGrantable({ grantable }: RoleOption): string | undefined {
  return grantable ? undefined : "It gives access that you don't have.";
}

/** The params of a form that offers roles. The newest one's id keeps the form from choosing any that is made later. */
export function withNewestRole(params: Params, roles: readonly RoleOption[]): Params {
  const newest = roles.at(-1);
  return newest ? { ...params, newestRole: newest.id } : params;
}

/** For a long list: leaves out a box that could not be ticked, and disables one that could not be cleared. */
export function switchable(
  choices: readonly Choice[],
  ticked: readonly string[],
  maySwitch: (value: string) => boolean,
  disabledBecause: string,
): Choice[] {
  return choices.flatMap((choice) => {
    if (maySwitch(choice.value)) return choice;
    return ticked.includes(choice.value) ? { ...choice, disabledBecause } : [];
  });
}
