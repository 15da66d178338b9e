import { userId } from "@/lib/demo/personas";
import { memberPolicy } from "@/lib/features/members/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { opens } from "../trial";

export const noEscalation: Pattern = {
  id: "no-escalation",
  title: "Prevent privilege escalation",
  problem:
    "Anyone who manages members can grant access, and so could get more for themselves through a friend. Assigning a role is only one way to do it: others are editing a role, lifting a deny and sending an invitation.",
  keywords: [
    "delegated administration",
    "assign roles",
    "promote",
    "last owner",
    "RBAC",
    "make themselves owner",
    "give themselves",
    "self-promotion",
  ],
  rule: [
    says(memberPolicy, "update"),
    "You can't grant access that you don't have yourself. This applies to roles, personal grants, teams and invitations alike.",
  ],
  allowed: opens(
    "admin",
    `admin/members/${userId.manager}`,
    "Adam has all the access that Mara has, so he can change hers.",
    "update allowed",
  ),
  refused: opens(
    "admin",
    `admin/members/${userId.owner}`,
    "He can't change the owner, who has more.",
    "access exceeds your own",
  ),
  inYourApp:
    "Put the limits in the policy of the table that gives access. Every other way to give it, such as roles and invitations, needs the same two deny rules.",
  steps: [
    step(
      "Limit whom you may change",
      "Nobody changes their own access, or that of a member who has more than they do.",
      from(
        "lib/features/members/policy.ts",
        ["memberPolicy"],
        '"oneself"',
        'deny(["update", "delete"], "no escalation"',
      ),
    ),
    step(
      "Compare a grant with what the grantor has",
      "Every way of granting access calls this one function.",
      from("lib/escalation/grantor.ts", ["missingAccess"]),
    ),
    step(
      "Guard the server action and the route handler",
      "Both use `members.update`, whose handler makes the checks below before it writes.",
      from("app/o/[org]/admin/members/actions.ts", ["updateMember"]),
      file("app/api/orgs/[org]/members/[id]/route.ts", "members.update"),
    ),
    step(
      "Check everything that the member would gain",
      "That includes new roles, new grants, lifted denies, and all that a suspended member gets back.",
      from("lib/features/members/changes.ts", ["checkChanges"], "assertMayGrant(", "assertMayGrantRoles("),
    ),
    step(
      "Check an indirect change by its effect",
      "Editing a role or moving a team reaches many people. Make the change, compare each member's access before and after, and roll back if it isn't allowed.",
      from("lib/escalation/effects.ts", ["checkEffectOnMembers"]),
    ),
    step(
      "Check an invitation again when it is accepted",
      "The inviter may have lost the access since they sent it.",
      from("lib/features/invitations/accept.ts", ["join"], "rolesToInviteWith(inviter"),
    ),
  ],
  mistake: {
    text: "Guarding the assignment of roles, but not the editing of a role that you already hold.",
    code: `await requirePermission("role:manage");
// The caller adds "*" to their own role.
await prisma.role.update({ where: { id }, data: { permissions: input.permissions } });`,
  },
  whenNot:
    "If a security team assigns access that it must not have itself, require [a second approver](separation-of-duties) instead.",
  aspNet: "Nothing is built in. `UserManager.AddToRoleAsync` gives any role to anyone, so put the check before it.",
};
