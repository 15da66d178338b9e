import { auditPolicy } from "@/lib/features/audit/policy";
import { postPolicy } from "@/lib/features/posts/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const personalOverrides: Pattern = {
  id: "personal-overrides",
  title: "Grant or deny a permission to one user",
  problem:
    "One person needs one permission more, or one less, than their role gives. If you make a role for each exception, you soon have more roles than people.",
  keywords: ["per-user permissions", "override", "exception", "RBAC", "single person", "one user"],
  rule: [
    says(auditPolicy, "view"),
    says(postPolicy, "create"),
    "You have the permissions of your roles and your personal grants, less your personal denies.",
  ],
  allowed: opens("trainee", "admin/audit", "Tomás has a personal grant of audit:view.", "Audit log"),
  refused: answers(
    403,
    "trainee",
    "posts/new",
    "His role has post:create, but he is personally denied it.",
    "you don't have post:create",
  ),
  inYourApp: "`has` looks at the person's own grants and denies first, and then at their role.",
  steps: [
    step(
      "Subtract the denies last",
      "A deny then beats every grant, whichever role or wildcard it came from.",
      from("lib/access/permissions.ts", ["expand", "effectivePermissions"], "permissions.delete("),
    ),
    step(
      "Apply them when you load the caller",
      "Grants and denies are columns of the membership, and are read with the roles on each request.",
      from("lib/callers/to-caller.ts", ["toCaller"], "row.grants", "row.denies"),
    ),
    step(
      "Leave the policies as they are",
      "A rule asks whether you have a permission, and not where it came from.",
      from("lib/features/audit/policy.ts", ["auditPolicy"]),
    ),
    step(
      "Guard the change",
      "An admin edits overrides through `members.update`. Lifting a deny counts as [granting that permission](no-escalation).",
      from("app/o/[org]/admin/members/actions.ts", ["updateMember"]),
      file("app/api/orgs/[org]/members/[id]/route.ts", "members.update"),
    ),
  ],
  mistake: {
    text: "Applying grants and denies in the order that they were made. A role that is assigned later then brings back what was denied.",
    code: `for (const change of history) {
  if (change.denied) permissions.delete(change.permission);
  else permissions.add(change.permission);
}`,
  },
  whenNot: "If several people have the same exception, make it a role.",
  aspNet: "Identity has user claims beside role claims, but no deny. For that, a handler calls `context.Fail()`.",
};
