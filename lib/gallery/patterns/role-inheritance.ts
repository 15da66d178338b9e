import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { answers, opens } from "../trial";

export const roleInheritance: Pattern = {
  id: "role-inheritance",
  title: "Role hierarchy: roles that include other roles",
  problem:
    "A lead can do all that a developer can, and a developer all that a member can, but copies of those lists drift apart. With hierarchical RBAC, a role includes other roles instead.",
  keywords: ["role inheritance", "composite roles", "RBAC"],
  rule: [
    "Whoever holds a role also holds every role that it includes, to any depth.",
    "A role that is switched off passes nothing on.",
  ],
  allowed: opens(
    "lead",
    "posts/new",
    "Lena's role includes Developer, which includes Member, which may write posts.",
    "New post",
  ),
  refused: answers(403, "intern", "posts/new", "Ivy's role includes no other role.", "you don't have post:create"),
  inYourApp: "Expand a role into all that it includes, and let rules ask for the lowest role that will do.",
  steps: [
    step(
      "Expand the roles when you load the caller",
      "A recursive query follows the inclusions. Policies see only the resulting roles and permissions, so they don't change.",
      from("lib/callers/access-query.ts", ["withIncluded"]),
    ),
    step(
      "Guard the server action and the route handler",
      "A role's inclusions are edited with the rest of it.",
      from("app/o/[org]/admin/roles/actions.ts", ["updateRole"]),
      file("app/api/orgs/[org]/roles/[id]/route.ts", "roles.update"),
    ),
    step(
      "Treat including as granting",
      "Everyone who holds this role gets the included one, so the caller must be able to grant it.",
      from("lib/features/roles/inheritance.ts", ["setIncludes"], "assertMayGrantRoles(grantor"),
    ),
    step(
      "Refuse a cycle",
      "A role that would include itself gets a 409, and so does a chain of more than 64 roles.",
      from("lib/features/roles/inheritance.ts", ["nestingProblem"]),
    ),
  ],
  mistake: {
    text: "Checking only a role's own permissions when it is granted. A role that has none can include `admin`, so check all that it includes.",
    code: `// \`role.includes\` is never looked at.
const mayGrant = role.permissions.every((one) => caller.permissions.has(one));`,
  },
  whenNot: "With a handful of roles, flat lists are easier to review.",
  aspNet: "Identity's roles are flat. Add the included ones as claims when the user is loaded.",
};
