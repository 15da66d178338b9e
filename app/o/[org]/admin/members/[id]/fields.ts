import type { FieldSpec } from "@/components/form/fields";
import { pairText } from "@/components/form/pairs";
import { withoutTemporaryRoles } from "@/lib/access";
import { without } from "@/lib/base/lists";
import { holdsEveryGrant } from "@/lib/escalation";
import type { MemberItem } from "@/lib/features/members/schema";
import type { RoleLabels } from "@/lib/features/roles/labels";
import type { RoleOption } from "@/lib/features/roles/options";
import type { PageContext } from "@/lib/requests/page-context";
import { WILDCARD_HINT, denyChoices, grantChoices } from "../../permission-choices";
import { roleChoices, whyNotGrantable } from "../../role-choices";

interface Options {
  readonly roles: readonly RoleOption[];
  readonly labelOf: RoleLabels;
  readonly lastOwner: boolean;
}

/** The form for a member's access. */
export async function memberFields(
  { caller, pickerOptions }: PageContext,
  member: MemberItem,
  { roles, labelOf, lastOwner }: Options,
): Promise<FieldSpec[]> {
  const grantor = withoutTemporaryRoles(caller);
  const anyClaim = holdsEveryGrant(grantor);
  const ownClaims = grantor.claims.map(({ type, value }) => `${type}: ${value}`).join(", ") || "none";
  const whyNotSwitch = (role: RoleOption): string | undefined => {
    if (!member.roles.includes(role.key)) return whyNotGrantable(role);
    return role.key === "owner" && lastOwner ? "An organization must keep one active owner." : undefined;
  };

  const fields: FieldSpec[] = [
    {
      name: "roles",
      label: "Roles",
      type: "checks",
      choices: roleChoices(roles, whyNotSwitch),
      value: member.roles,
      hint: otherRoles(member, labelOf),
    },
    {
      name: "grants",
      label: "Personal grants",
      type: "permissions",
      collapsed: true,
      choices: grantChoices(member.grants, grantor.permissions),
      value: member.grants,
      hint: `On top of their roles. ${WILDCARD_HINT}`,
    },
    {
      name: "denies",
      label: "Personal denies",
      type: "permissions",
      collapsed: true,
      choices: denyChoices(member.denies, grantor.permissions),
      value: member.denies,
      hint: "A deny beats every role and grant.",
    },
    {
      name: "claims",
      label: "Claims",
      type: "pairs",
      value: member.claims.map(({ type, value }) => pairText([type, value])),
      readOnly: !anyClaim && grantor.claims.length === 0,
      hint: anyClaim
        ? "Facts that rules can ask about, such as the type “department” with the value “IT”."
        : `You can give only the claims that you have, and you have ${ownClaims}.`,
    },
    {
      name: "categoryIds",
      label: "Categories",
      type: "checks",
      ...(await pickerOptions("givable-categories", { current: member.categoryIds })),
      value: member.categoryIds,
    },
    {
      name: "accountIds",
      label: "Accounts",
      type: "checks",
      ...(await pickerOptions("givable-accounts", { current: member.accountIds })),
      value: member.accountIds,
    },
  ];
  return member.can.update ? fields : fields.map((field) => ({ ...field, readOnly: true }));
}

/** The roles that the member holds but that aren't assigned here. */
function otherRoles(
  { roles, teamRoles, mappedRoles, temporaryRoles, effectiveRoles }: MemberItem,
  labelOf: RoleLabels,
): string {
  const sources = {
    "From directory groups": mappedRoles,
    "For a limited time": temporaryRoles,
    "Through teams": teamRoles,
    "Included in other roles": without(effectiveRoles, [...roles, ...teamRoles, ...mappedRoles, ...temporaryRoles]),
  };
  return Object.entries(sources)
    .filter(([, keys]) => keys.length > 0)
    .map(([source, keys]) => `${source}, also: ${keys.map(labelOf).join(", ")}.`)
    .join(" ");
}
