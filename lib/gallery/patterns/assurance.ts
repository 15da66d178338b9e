import { userId } from "@/lib/demo/personas";
import { auditPolicy } from "@/lib/features/audit/policy";
import { explorer } from "@/lib/features/explorer";
import { memberPolicy } from "@/lib/features/members/policy";
import { postPolicy } from "@/lib/features/posts/policy";
import { type Pattern, answers, opens } from "../pattern";
import { entering, says } from "../sentences";

export const ASSURANCE: readonly Pattern[] = [
  {
    id: "guard-coverage",
    title: "Guard coverage",
    problem:
      "The likeliest hole is not a wrong rule but a missing one. A reviewer will overlook it sooner or later, so the build looks instead.",
    rule: ["Every page, route method and server action is made by a guard, or the build fails and names it."],
    excerpts: ["check-coverage", "action"],
    mistake: "Searching each file for the guard's name. A re-export or an inline action passes that search.",
    whenNot:
      "Always have it, but do not mistake it for proof. It shows that there is a rule, not that the rule is right.",
    aspNet:
      "A test that walks `EndpointDataSource` and demands `IAuthorizeData` or `IAllowAnonymous` on each endpoint.",
    allowed: opens(
      "admin",
      "admin/access/matrix",
      "Every endpoint is here, because each has a rule.",
      "DELETE products/[id]",
    ),
    refused: answers(404, "root", "debug", "What no feature registers is closed even to the superuser."),
  },
  {
    id: "access-matrix",
    title: "The access matrix",
    problem:
      "A one-word change to a policy can open a dozen endpoints, and its diff will not say so. A committed table of who gets which status will.",
    rule: [
      "The running app must answer as the table in e2e/access-matrix says, with the proxy and without it.",
      entering(explorer.matrix),
    ],
    excerpts: ["check-matrix"],
    mistake: "Generating the table from the policies, so that it agrees with every mistake in them.",
    whenNot: "For rules about single records. The table holds one record of each kind, and scenarios cover the rest.",
    aspNet: "A `[Theory]` over endpoints and users, run through `WebApplicationFactory`.",
    allowed: opens("admin", "admin/access/matrix", "The live table, by role.", "GET reports/payroll"),
    refused: answers(403, "manager", "admin/access/matrix", "It takes access:inspect."),
  },
  {
    id: "no-escalation",
    title: "No escalation",
    problem:
      "Whoever manages members can give access away, and so, through a friend, to themselves. There are more roads than assigning a role: editing one, lifting a deny, sending an invitation.",
    rule: [says(memberPolicy, "update"), "You can give only what you have."],
    excerpts: ["lacking", "update-member", "judged-by-effect", "accept-invitation"],
    mistake: "Guarding the assignment of roles, and not the editing of a role that one already holds.",
    whenNot: "Where a security team assigns access that it must not have itself. Require a second approver instead.",
    aspNet: "Nothing built in. `UserManager.AddToRoleAsync` gives any role to anyone, so the check goes before it.",
    allowed: opens("admin", `admin/members/${userId.manager}`, "Adam has all that Mara has.", "update allowed"),
    refused: opens("admin", `admin/members/${userId.owner}`, "He cannot touch the owner.", "access exceeds your own"),
  },
  {
    id: "view-as",
    title: "View as someone",
    problem:
      "Support needs to see what a member sees. Signing in as them would also hand over their writes, their other organizations and their name in the log.",
    rule: [says(memberPolicy, "view-as"), says(postPolicy, "create", "writer", "read-only view")],
    excerpts: ["view-as", "member-policy"],
    mistake: "Swapping the user id in the session, after which nothing knows who is really there.",
    whenNot: "When the question is only “why can't they?”. The access explorer answers that without a view.",
    aspNet: "A principal for the member, with the real person in `ClaimsIdentity.Actor`.",
    allowed: opens("admin", `admin/members/${userId.member}`, "Press View as.", "view-as allowed"),
    refused: opens(
      "admin",
      `admin/members/${userId.owner}`,
      "There is no viewing upward.",
      "view-as refused no escalation",
    ),
  },
  {
    id: "audit-log",
    title: "The audit log",
    problem:
      "After an incident you will be asked who had access, who gave it, and who was turned away. The log must not miss a change, leak a secret, or be a way to fill the disk.",
    rule: [says(auditPolicy, "view"), "A change and its audit row are one transaction."],
    excerpts: ["record-change", "record-refusal"],
    mistake: "Logging whole records, which gives every reader of the log everyone's salary.",
    whenNot: "As evidence against whoever runs the database. Ship the log to a store that they cannot write.",
    aspNet:
      "An EF Core `SaveChangesInterceptor` for changes, and an `IAuthorizationMiddlewareResultHandler` for refusals.",
    allowed: opens("admin", "admin/audit", "The sign-in that you are about to make is at the top.", "Adam Osei"),
    refused: answers(403, "manager", "admin/audit", "This refusal is recorded too."),
  },
];
