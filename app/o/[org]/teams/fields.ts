import type { FieldSpec } from "@/components/form/fields";
import type { Params } from "@/lib/endpoints/gate";
import { teamChoices } from "@/lib/features/choices/nested";
import { rolesOnOffer } from "@/lib/features/roles/offers";
import { teams } from "@/lib/features/teams";
import { teamLeeway } from "@/lib/features/teams/offers";
import type { TeamItem } from "@/lib/features/teams/schema";
import type { PageContext } from "@/lib/http/page";
import { roleChoices, switchable, withNewestRole } from "../admin/role-choices";

/** The form for a new team or a stored one. It offers no choice that would be refused by itself. */
export async function teamForm(
  context: PageContext,
  team?: TeamItem,
): Promise<{ params: Params; fields: FieldSpec[] }> {
  const { caller, params, offer, choices } = context;
  const { name, parentId, memberIds = [], roles = [] } = team ?? {};
  const leeway = await teamLeeway(caller, team?.id);
  const offered = await rolesOnOffer(caller);
  const people = await offer("people", { current: memberIds });
  const possible = (await choices(teams.list)).filter(({ id }) => id === parentId || leeway.parentIds.includes(id));
  const parents = (await teamChoices(caller, possible)).sort((left, right) => left.label.localeCompare(right.label));
  const mayChange = (userId: string): boolean =>
    leeway.maySwitchMember(userId) && (leeway.whyNotAdd === null || memberIds.includes(userId));

  const fields: FieldSpec[] = [
    { name: "name", label: "Name", value: name },
    {
      name: "parentId",
      label: "Part of",
      type: "select",
      optional: leeway.mayGoToTheTop,
      choices: parents,
      value: parentId,
      hint: "Its members also get the roles and shares of that team, and of each team above it.",
    },
    {
      name: "memberIds",
      label: "Members",
      type: "checks",
      choices: switchable(people.choices, memberIds, mayChange),
      more: leeway.whyNotAdd === null ? people.more : undefined,
      value: memberIds,
      hint: leeway.whyNotAdd === null ? undefined : `You can't add anyone. ${leeway.whyNotAdd}`,
    },
    {
      name: "roles",
      label: "Roles",
      type: "checks",
      choices: switchable(roleChoices(offered), roles, (key) => leeway.roles.includes(key)),
      value: roles,
      hint: "You can give only what you have, and you can't change your own access.",
    },
  ];
  return { params: withNewestRole(params, offered), fields };
}
