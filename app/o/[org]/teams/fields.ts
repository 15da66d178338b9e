import type { FieldSpec } from "@/components/form/fields";
import { teamChoices } from "@/lib/features/choices/nested";
import { type RoleOption, roleOptions } from "@/lib/features/roles/options";
import { teams } from "@/lib/features/teams";
import { allowedTeamChanges } from "@/lib/features/teams/options";
import type { TeamItem } from "@/lib/features/teams/schema";
import type { PageContext } from "@/lib/requests/page-context";
import type { Params } from "@/lib/resources";
import { roleChoices, switchable, whyNotGrantable, withNewestRole } from "../admin/role-choices";

const NOT_YOURS = "It would change access that isn't yours to change.";

/** The form for a new team or a stored one. It offers no choice that would be refused by itself. */
export async function teamForm(
  context: PageContext,
  team?: TeamItem,
): Promise<{ params: Params; fields: FieldSpec[] }> {
  const { caller, params, pickerOptions, choices } = context;
  const { name, parentId, memberIds = [], roles = [] } = team ?? {};
  const allowedChanges = await allowedTeamChanges(caller, team?.id);
  const offered = await roleOptions(caller);
  const people = await pickerOptions("people", { current: memberIds });
  const possible = (await choices(teams.list)).filter(
    ({ id }) => id === parentId || allowedChanges.parentIds.includes(id),
  );
  const parents = (await teamChoices(caller, possible)).sort((left, right) => left.label.localeCompare(right.label));
  const mayChange = (userId: string): boolean =>
    allowedChanges.maySwitchMember(userId) && (allowedChanges.whyNotAdd === null || memberIds.includes(userId));
  const whyNotSwitch = (role: RoleOption): string | undefined =>
    allowedChanges.roles.includes(role.key) ? undefined : (whyNotGrantable(role) ?? NOT_YOURS);

  const fields: FieldSpec[] = [
    { name: "name", label: "Name", value: name },
    {
      name: "parentId",
      label: "Part of",
      type: "select",
      optional: allowedChanges.mayGoToTheTop,
      choices: parents,
      value: parentId,
      hint: "Its members also get the roles and shares of that team, and of each team above it.",
    },
    {
      name: "memberIds",
      label: "Members",
      type: "checks",
      choices: switchable(people.choices, memberIds, mayChange, NOT_YOURS),
      more: allowedChanges.whyNotAdd === null ? people.more : undefined,
      value: memberIds,
      hint: allowedChanges.whyNotAdd === null ? undefined : `You can't add anyone. ${allowedChanges.whyNotAdd}`,
    },
    {
      name: "roles",
      label: "Roles",
      type: "checks",
      choices: roleChoices(offered, whyNotSwitch),
      value: roles,
      hint: "You can give only what you have, and you can't change your own access.",
    },
  ];
  return { params: withNewestRole(params, offered), fields };
}
