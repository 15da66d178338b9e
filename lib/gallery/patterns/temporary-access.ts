import { accessRequestId } from "@/lib/demo/access-requests";
import { accessRequestPolicy } from "@/lib/features/access-requests/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const temporaryAccess: Pattern = {
  id: "temporary-access",
  title: "Temporary, just-in-time access with approval",
  problem:
    "Someone needs a role for an afternoon, and a role that is granted permanently is rarely taken back. With just-in-time access they ask, someone else approves, and the role expires by itself.",
  keywords: [
    "JIT",
    "time-limited",
    "request access",
    "elevation",
    "expiring role",
    "PIM",
    "ABAC",
    "contractor",
    "grant for a while",
    "hour",
    "day",
    "week",
    "until",
    "lend",
    "borrow",
    "admin rights",
    "on call",
  ],
  rule: [
    says(accessRequestPolicy, "approve"),
    "A temporary role counts until its time is over, but never towards granting access.",
  ],
  allowed: opens(
    "admin",
    `access-requests/${accessRequestId.invoices}`,
    "Mei has asked for Finance for two hours, and Adam can approve it.",
    "Approve",
  ),
  refused: answers(
    403,
    "supervisor",
    "reports",
    "Sam was a manager for a day last week. He can ask again from the refusal page.",
    "you don't hold the manager role",
  ),
  inYourApp:
    "Someone asks to be an admin for some hours, and a permanent admin approves. `getCaller` counts only requests that are still running.",
  steps: [
    step(
      "Write the policy for requests",
      "You ask for yourself, and someone else decides.",
      from(
        "lib/features/access-requests/policy.ts",
        ["DECIDE", "accessRequestPolicy"],
        '"own request"',
        '"no escalation"',
      ),
    ),
    step(
      "Limit who approves",
      "The approver must be able to grant this role to this member permanently.",
      from("lib/features/access-requests/resource.ts", ["compute"], "const mayGrant ="),
    ),
    step(
      "Offer it on the refusal page",
      "The page asks the policy again with each role added, and suggests the smallest that would help.",
      from("lib/features/access-requests/helpful-roles.ts", ["rolesThatWouldHelp"]),
    ),
    step(
      "Guard the server actions and the route handler",
      "Approving records when the role ends. No job is scheduled to end it.",
      from("app/o/[org]/access-requests/actions.ts", ["requestAccess", "approveAccessRequest"]),
      file("app/api/orgs/[org]/access-requests/[id]/approve/route.ts"),
      from("lib/features/access-requests/index.ts", ["accessRequests"], "const until =", 'status: "approved", until'),
    ),
    step(
      "Compare with the clock on each request",
      "No job ends the role. The clock is read once for each request, so all of its decisions agree.",
      from("lib/callers/access-query.ts", ["temporaryRoles"]),
    ),
    step(
      "Stop the holder from making it last",
      "Each resource declares which of its writes give access. If a holder of a temporary role makes one, it is undone and run again as the caller without their temporary roles.",
      from("lib/writes/write.ts", ["write"], "instanceof GivesAccess", "withoutTemporaryRoles(current)"),
      from("lib/access/temporary.ts", ["withoutTemporaryRoles", "notByTemporaryRole"]),
    ),
    step(
      "Let shares expire too",
      "A viewer's or an editor's share can have an end date. A manager's share can't, because a manager could give themselves access that doesn't expire.",
      from("lib/features/shares/terms.ts", ["termsAfter"]),
    ),
  ],
  mistake: {
    text: "Letting a temporary admin grant roles, shares or links, which outlast the role. Another is ending it with a scheduled job, so that it lasts for as long as the job is down.",
    code: `await addRole(userId, "admin");
await queue.schedule(until, "remove-role", { userId, role: "admin" });`,
  },
  whenNot: "If someone needs the role every week, grant it. Otherwise approvers stop reading the requests.",
  aspNet:
    "Nothing is built in. Add the role in an `IClaimsTransformation` that asks `TimeProvider`, or use Entra's Privileged Identity Management.",
};
