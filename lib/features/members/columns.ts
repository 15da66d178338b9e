import { permissionLabel } from "@/lib/access/permission-labels";
import { PERMISSION_PATTERNS } from "@/lib/access/permissions";
import { hasEveryWord } from "@/lib/base/search";
import { loadStructure } from "@/lib/escalation";
import { type ComputedSearch, type Context, eachWord } from "@/lib/resources";
import { type RoleLabels, loadRoleLabels } from "../roles/labels";
import { memberRecords } from "./resource";
import { MEMBER_STATUSES, type MemberItem } from "./schema";

// The columns of the list of members, which its search reads too.

/** Each role with where it comes from, unless it was assigned. */
export function heldRoles(
  { roles, teamRoles, mappedRoles, temporaryRoles }: MemberItem,
  labelOf: RoleLabels,
): string[] {
  return [
    ...roles.map(labelOf),
    ...teamRoles.map((key) => `${labelOf(key)} (team)`),
    ...mappedRoles.map((key) => `${labelOf(key)} (directory)`),
    ...temporaryRoles.map((key) => `${labelOf(key)} (temporary)`),
  ];
}

export function overrides({ grants, denies }: MemberItem): string[] {
  return [...grants.map((name) => `+ ${permissionLabel(name)}`), ...denies.map((name) => `− ${permissionLabel(name)}`)];
}

export async function searchMembers(
  { caller }: Context,
  words: readonly string[],
): Promise<ComputedSearch<MemberItem>> {
  const labelOf = await loadRoleLabels(caller);
  const computed = [
    ...[...(await loadStructure(caller)).roles.values()].map(({ key }) => labelOf(key)),
    ...PERMISSION_PATTERNS.map(permissionLabel),
    ...MEMBER_STATUSES,
    "(team) (directory) (temporary) + −",
  ];
  return {
    // A word that no computed column can hold must be in the name or the address.
    candidates: eachWord(
      words.filter((word) => !hasEveryWord([word], ...computed)),
      memberRecords.searchIn,
    ),
    textsOf: (items) =>
      items.map((item) => [item.name, item.email, item.status, ...heldRoles(item, labelOf), ...overrides(item)]),
  };
}
