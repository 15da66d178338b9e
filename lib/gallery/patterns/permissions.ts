import { postPolicy } from "@/lib/features/posts/policy";
import { rolePolicy } from "@/lib/features/roles/policy";
import { type Pattern, step } from "../pattern";
import { changeIn, file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

const patch = "examples/recipes/permissions.patch";

export const permissions: Pattern = {
  id: "permissions",
  title: "Roles and permissions (RBAC)",
  problem:
    "Code that checks role names needs a release whenever a customer reorganizes. If it asks for a permission instead, their admins can decide which roles hold it.",
  keywords: ["role-based access control", "custom roles", "permission matrix", "wildcard", "admin", "moderator"],
  rule: [says(postPolicy, "update"), says(rolePolicy, "update")],
  allowed: opens("admin", "admin/roles", "Adam decides which roles hold which permissions.", "post:edit:any"),
  refused: answers(
    403,
    "manager",
    "admin/roles",
    "None of Mara's roles has role:manage.",
    "you don't have role:manage",
  ),
  inYourApp:
    "Rules ask for permissions, and a table says which role has which. If admins can edit that table, [guard against privilege escalation](no-escalation).",
  steps: [
    step(
      "List the permissions in code",
      "Permissions are fixed by the code, so a misspelt one is a type error. Roles are rows in the database.",
      from("lib/access/permissions.ts", ["PERMISSIONS", "Permission"]),
    ),
    step(
      "Work out what the caller has",
      "On each request, the permissions of all their roles are added up. A wildcard such as `post:*` covers whole segments only.",
      from("lib/access/permissions.ts", ["COVERED", "expand", "effectivePermissions"]),
      from("lib/access/facts.ts", ["has"]),
    ),
    step(
      "Ask for a permission in the policy",
      "No rule here checks a role. A rule's second argument is only its label.",
      from("lib/features/posts/policy.ts", ["postPolicy"], 'has("'),
    ),
    step(
      "Guard the page",
      "The guard refuses anyone without `post:create`, and names the permission.",
      file("app/o/[org]/posts/new/page.tsx", "page(posts.create"),
    ),
    step(
      "Guard the server action and the route handler",
      "Both use the same endpoint as the page, so they ask for the same permission.",
      from("app/o/[org]/posts/actions.ts", ["createPost"]),
      file("app/api/orgs/[org]/posts/route.ts"),
    ),
    step(
      "Let admins edit roles",
      "Editing a role grants access, so an admin can add only [permissions that they have](no-escalation).",
      from("lib/features/roles/index.ts", ["roles"], "assertMayGrant("),
    ),
  ],
  inBlog: {
    intro:
      "This patch replaces the example blog's `isAdmin` check with two permissions, and adds a moderator role that has one of them.",
    patch,
    checks: [
      "Sign in as `carol`, open `/admin` and make `bob` a moderator.",
      "As `bob`, you can now read and delete Alice's draft at `/posts/soup`, but `/admin` is still a 403.",
    ],
    steps: [
      step(
        "Add the role",
        "Each user has one role. The seed doesn't change, because an admin assigns the new role.",
        changeIn(patch, "prisma/schema.prisma"),
      ),
      step(
        "Say which roles have which permissions",
        "`has` makes a fact about the caller. It works in a policy and as a guard's entry rule.",
        changeIn(patch, "lib/permissions.ts"),
      ),
      step(
        "Ask for permissions in the policies",
        "Adding another role now changes nothing in this file.",
        changeIn(patch, "lib/policies.ts"),
      ),
      step(
        "Guard the page",
        "It asks for `role:assign`, and offers each of the other roles.",
        changeIn(patch, "app/admin/page.tsx"),
      ),
      step(
        "Guard the server action",
        "The policy still applies after the guard, so nobody can change their own role.",
        changeIn(patch, "app/admin/actions.ts"),
      ),
      step(
        "Guard the route handler",
        "It answers 401 to a signed-out caller, and 403 without the permission.",
        changeIn(patch, "app/api/users/[id]/route.ts"),
      ),
    ],
    afterwards:
      "Run `npx prisma migrate dev` and `npx prisma generate`. Read the role from the database in `getCaller`, [never from the cookie](fresh-roles). To let admins edit roles, move `PERMISSIONS` to a table, with a tenant column if you have tenants, and [guard against privilege escalation](no-escalation).",
  },
  mistake: {
    text: "Matching wildcards with `startsWith`, so that one permission covers another that happens to begin the same way.",
    code: `// "post:edit" also covers "post:editorial".
const allowed = granted.some((one) => wanted.startsWith(one));`,
  },
  whenNot: "With two fixed kinds of user and no customer admins, [a role check](any-role) is shorter and just as safe.",
  aspNet:
    "Write a permission requirement and its handler, with an `IAuthorizationPolicyProvider` that makes a policy for each name.",
};
