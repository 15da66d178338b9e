import { groupMappingPolicy } from "@/lib/features/group-mappings/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const directoryGroups: Pattern = {
  id: "directory-groups",
  title: "Map SSO groups to roles",
  problem:
    "A company wants the groups in its directory to decide who holds which role. For someone who is in very many groups, Microsoft Entra sends an address in place of the list.",
  keywords: ["single sign-on", "OIDC", "Active Directory", "Azure AD", "Okta", "Keycloak", "group overage", "RBAC"],
  rule: [
    says(groupMappingPolicy, "create"),
    "Each sign-in replaces the roles that came from groups. Groups that can't be read give no roles.",
  ],
  allowed: opens(
    "admin",
    "admin/group-mappings",
    "Adam maps groups to roles. To try a mapping, use company sign-in on the sign-in page.",
    "Add mapping",
  ),
  refused: answers(
    403,
    "hr",
    "admin/group-mappings",
    "Hana is neither an admin nor an owner.",
    "you don't hold the admin role or the owner role",
  ),
  inYourApp:
    "Each sign-in replaces the user's groups, and each request maps them to roles. Groups count for eight hours, after which the user must sign in again to keep their roles. That is also how long someone who has left a group can keep its role. This assumes one provider, whose `sub` is the user's id.",
  steps: [
    step(
      "Limit who maps groups",
      "With a mapping, the directory decides who gets a role. So only an admin can make one, and it can never give `owner`.",
      from("lib/features/group-mappings/policy.ts", ["groupMappingPolicy"], '"admin"'),
    ),
    step(
      "Guard the server actions",
      "Adding and removing a mapping both go through that policy.",
      file("app/o/[org]/admin/group-mappings/actions.ts"),
    ),
    step(
      "Read the groups at sign-in",
      "They are usually in the ID token. If there are too many, Entra sends a URL to fetch them from instead, which it calls an overage.",
      from("lib/authentication/oidc/sign-in.ts", ["groupsOf"], "hasOverage(idToken"),
    ),
    step(
      "Fetch an overage safely",
      "The access token goes only to the address that the operator configured. If any page fails, the groups count as unknown.",
      from("lib/authentication/oidc/overage.ts", ["fetchGroups", "readEveryPage"], "address.origin !=="),
    ),
    step(
      "Replace the mapped roles",
      "Mapped roles have a table of their own, so replacing them never touches a role that an admin assigned.",
      from("lib/directory/mapped-roles.ts", ["replaceIn"], "mappedRole."),
    ),
  ],
  mistake: {
    text: "Adding roles at each sign-in and never taking any away. Another is linking accounts by email address: use the issuer and the subject.",
    code: `// Someone who has left a group keeps its role.
for (const group of profile.groups) await addRole(user.id, roleOf(group));`,
  },
  whenNot:
    "If people who leave must lose access before their next sign-in, you also need SCIM, or an admin who suspends them.",
  aspNet: "Use `AddMicrosoftIdentityWebApp`, and call Microsoft Graph in `OnTokenValidated` when there is an overage.",
};
